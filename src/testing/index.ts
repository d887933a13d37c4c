export { checkFixture } from './check-fixture.js';
