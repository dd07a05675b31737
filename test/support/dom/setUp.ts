import { configure } from '@testing-library/dom';
import '@testing-library/jest-dom';

// The default of one second is too short for a machine that runs other tests at the same time.
configure({ asyncUtilTimeout: 10_000 });
