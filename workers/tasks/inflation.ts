export const subject = () => 'inflation';
