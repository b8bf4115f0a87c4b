export { checkData } from '../../src/checks/checks';
