export const subject = () => 'pack';
