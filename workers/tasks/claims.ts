export const subject = () => 'claims';
