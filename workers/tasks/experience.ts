export const subject = () => 'experience';
