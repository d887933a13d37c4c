import words from 'lodash-es/words.js';
import { asList, asObject, getOwn } from '../../../document/json.js';
import type { OperationSite } from '../../../document/operation-site.js';
import type { OperationCriteria } from '../../../document/selector.js';
import type { OpenApiDocument } from '../../../document/types.js';
import { listOperations } from '../../../references/operations.js';
import type { StarterStep } from './chain.js';

const ANYWHERE =
  /\b(log ?in|sign ?in|sign ?up|authenticate|health ?(check|z)?|ready ?z|live ?z|liveness|readiness|(forgot|reset) password|password (reset|recovery))\b/;
/** Words that mean a public route only near the root or below `auth`: `/devices/register` is not one. */
const AT_THE_TOP =
  /^((api|v \d+|auth|oauth( 2)?|jwt|users?|accounts?|actuator) )*(register|token|refresh|token refresh|refresh token|authorize|ping|ready|live|status|version)$/;

export function securityStep(document: OpenApiDocument): StarterStep | undefined {
  const names = Object.keys(asObject(document.components?.securitySchemes));
  if (names.length === 0) return undefined;
  const requirement = document.security ?? names.map((name) => ({ [name]: [] }));
  const sites = listOperations(document);
  const step = (comment: string, except?: object) => ({
    comment,
    entry: { defaultSecurity: { requirement, except } },
  });

  if (document.security && asList(document.security).length === 0) return undefined;
  // Where only some operations ask for credentials, the others are public on purpose.
  if (!document.security && sites.some(({ operation }) => asList(operation.security).length > 0))
    return step('The default for all operations. Those that are public today stay so.', { secured: false });

  const open = findPublicRoutes(document, sites);
  if (document.security) {
    const paths = open.flatMap((criteria) => criteria.paths).join(', ');
    const note = `Your document demands credentials for ${paths} too. If that is wrong, add: except: { paths: [${paths}] }`;
    const plain = 'Your default security. Name public operations like this: except: { paths: [/health] }';
    return step(open.length > 0 ? note : plain);
  }
  return open.length > 0
    ? step(
        'All operations now demand credentials, except those that look like login or health routes.',
        open.length > 1 ? open : open[0],
      )
    : step('All operations now demand credentials. Name public ones like this: except: { paths: [/health] }');
}

/** Selects the operations without their own `security` that callers need before they have credentials. */
function findPublicRoutes(document: OpenApiDocument, sites: readonly OperationSite[]): OperationCriteria[] {
  const tokenPaths = Object.values(asObject(document.components?.securitySchemes))
    .flatMap((scheme) => Object.values(asObject(getOwn(scheme, 'flows'))))
    .map((flow) => `/${getOwn(flow, 'tokenUrl')}`);
  const inWords = (text: unknown) =>
    words(String(text ?? ''))
      .join(' ')
      .toLowerCase();
  const looksPublic = ({ path, operation }: OperationSite) =>
    (path !== '/' && tokenPaths.some((url) => url.endsWith(path))) ||
    (!path.includes('{') &&
      [path, operation.operationId, operation.summary].some((text) => ANYWHERE.test(inWords(text)))) ||
    AT_THE_TOP.test(inWords(path));

  const inheriting = sites.filter(
    ({ kind, operation }) => kind === 'path' && operation.security === undefined,
  );
  const closedPaths = new Set(inheriting.filter((site) => !looksPublic(site)).map(({ path }) => path));
  const open = inheriting.filter(looksPublic);
  const paths = [...new Set(open.map(({ path }) => path))].filter((path) => !closedPaths.has(path));
  return [
    ...(paths.length > 0 ? [{ paths }] : []),
    ...open
      .filter(({ path }) => closedPaths.has(path))
      .map(({ path, method }) => ({ paths: [path], methods: [method] })),
  ];
}
