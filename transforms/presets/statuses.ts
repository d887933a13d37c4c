import type { PresetResponse } from './preset.js';

interface Status extends Omit<PresetResponse, 'example'> {
  /** The status's name in RFC 9110. */
  title: string;
  /** What went wrong in its example. */
  detail: string;
}

/** The usual error statuses, and the operations that can answer with each. */
const STATUSES: Record<number, Status> = {
  400: {
    title: 'Bad Request',
    description: 'The request is malformed.',
    detail: 'A parameter or the body could not be read.',
    when: { hasInput: true },
  },
  401: {
    title: 'Unauthorized',
    description: 'Credentials are missing or invalid.',
    detail: 'The credentials have expired.',
    when: { secured: true },
  },
  403: {
    title: 'Forbidden',
    description: 'The credentials do not allow this.',
    detail: 'This account may not access the resource.',
    when: { secured: true },
  },
  404: {
    title: 'Not Found',
    description: 'The resource does not exist.',
    detail: 'No resource has this identifier.',
    when: { hasPathParameters: true },
  },
  409: {
    title: 'Conflict',
    description: 'The request conflicts with the state of the resource.',
    detail: 'The resource was changed by another request.',
    when: { methods: ['post', 'put', 'patch', 'delete'] },
    optIn: true,
  },
  415: {
    title: 'Unsupported Media Type',
    description: 'The media type of the body is not supported.',
    detail: 'The Content-Type is not one that this operation accepts.',
    when: { methods: ['post', 'put', 'patch', 'query'], hasInput: true },
    optIn: true,
  },
  422: {
    title: 'Unprocessable Content',
    description: 'The request is well-formed, but its content is not valid.',
    detail: 'A value is outside its allowed range.',
    when: { hasInput: true },
    optIn: true,
  },
  429: {
    title: 'Too Many Requests',
    description: 'The rate limit is exceeded.',
    detail: 'Try again in 30 seconds.',
    headers: {
      'Retry-After': {
        description: 'How many seconds to wait before trying again.',
        schema: { type: 'integer', minimum: 0 },
        example: 30,
      },
    },
    optIn: true,
  },
  500: {
    title: 'Internal Server Error',
    description: 'The server failed to handle the request.',
    detail: 'An unexpected error occurred.',
  },
  503: {
    title: 'Service Unavailable',
    description: 'The service is unavailable for now.',
    detail: 'The service is down for maintenance.',
    optIn: true,
  },
};

/** The usual statuses as a preset's responses, with examples in that preset's shape. */
export function standardResponses(
  exampleFor: (error: { status: number; title: string; detail: string }) => unknown,
): Record<string, PresetResponse> {
  return Object.fromEntries(
    Object.entries(STATUSES).map(([status, { title, detail, ...response }]) => [
      status,
      { ...response, example: exampleFor({ status: Number(status), title, detail }) },
    ]),
  );
}

/** Some of the usual statuses as a preset's responses: each with its description and condition, unless given. */
export function pickResponses(
  picked: Record<number, Partial<PresetResponse>>,
): Record<string, PresetResponse> {
  return Object.fromEntries(
    Object.entries(picked).map(([status, response]) => {
      const { description = `${titleOf(status)}.`, when, headers, optIn } = STATUSES[Number(status)] ?? {};
      return [
        status,
        {
          description,
          ...(when && { when }),
          ...(headers && { headers }),
          ...(optIn && { optIn }),
          ...response,
        },
      ];
    }),
  );
}

const OTHER_TITLES: Record<string, string> = {
  402: 'Payment Required',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  423: 'Locked',
  428: 'Precondition Required',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  504: 'Gateway Timeout',
  '4XX': 'Client Error',
  '5XX': 'Server Error',
  default: 'Unexpected Error',
};

/** `Not Found` for 404. */
export function titleOf(status: string): string {
  return STATUSES[Number(status)]?.title ?? OTHER_TITLES[status] ?? `Error ${status}`;
}

/** `NotFound` for 404: the name of a response whose preset gives it none. */
export function defaultResponseName(status: string): string {
  return titleOf(status).replaceAll(' ', '');
}
