export const subject = () => 'construction';
