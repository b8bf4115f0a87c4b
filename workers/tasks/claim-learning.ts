export const subject = () => 'claimLearning';
