export const subject = () => 'stateSpace';
