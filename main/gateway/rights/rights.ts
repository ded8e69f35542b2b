export { authorise, requireUserManager } from './authorise';
export { actAs, LOCAL_OPERATOR, logIn, roleOf, type Caller } from './caller';
export { maySee, resultFor } from './visibility';
