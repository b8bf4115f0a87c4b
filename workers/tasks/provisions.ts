export const subject = () => 'provisions';
