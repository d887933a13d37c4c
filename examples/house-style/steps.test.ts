import { test } from 'node:test';
import { checkFixture } from 'oasmith/testing';
import deprecateTag from './steps/deprecate-tag.ts';

test('deprecateTag', () => checkFixture(new URL('fixtures/deprecateTag', import.meta.url), deprecateTag));
