/**
 * What things are called, and what they then look like. In each table the first pattern that matches wins.
 * Hosts, addresses, phone and account numbers are those reserved for documentation.
 */
type Table<Value> = readonly (readonly [RegExp, Value])[];

/** Matches a name that ends in one of these words. */
const ending = (words: string) => new RegExp(`\\b(?:${words})$`);

const PEOPLE = ['Ada Lovelace', 'Grace Hopper', 'Alan Turing'];
const COMPANIES = ['Example Corp', 'Example Labs'];

/**
 * Matched against `owner: name`, both in lower-case words. `{noun}` is the thing that the name is about,
 * `{slug}` and `{prefix}` are forms of it, and `{hex}` is its hash.
 */
export const TEXTS: Table<readonly string[]> = [
  [ending('e ?mail( address)?|mail|reply to'), ['ada@example.com', 'grace@example.com', 'alan@example.com']],
  [
    /\b(avatar|image|photo|picture|logo|icon|thumbnail)( (url|uri))?$/,
    ['https://example.com/images/photo.png'],
  ],
  [/\b(callback|webhook|redirect|return|notification) (url|uri)$/, ['https://example.com/callback']],
  [/\bnext( page)? (url|uri|link)$/, ['https://api.example.com/items?page=2']],
  [ending('website|homepage|(web|site|home|base) (url|uri)'), ['https://example.com']],
  [ending('url|uri|href|link|endpoint|self'), ['https://example.com/{slug}', 'https://example.org/{slug}']],
  [ending('(first|given|fore) ?name'), ['Ada', 'Grace', 'Alan']],
  [ending('(last|family|sur) ?name'), ['Lovelace', 'Hopper', 'Turing']],
  [ending('middle ?name'), ['Augusta', 'Brewster', 'Mathison']],
  [ending('user ?name|login|nick ?name|handle|(created|updated|modified) by'), ['ada', 'grace', 'alan']],
  [/: (full name|author|owner|recipient|sender|assignee)$/, PEOPLE],
  [ending('company|organi[sz]ation|employer|vendor|manufacturer|publisher|brand'), COMPANIES],
  [ending('(tele)?phone( number)?|mobile( number)?|fax|tel|msisdn'), ['+12025550123', '+12025550124']],
  [ending('password|passphrase'), ['correct-horse-battery', 'Example-Pa55word!']],
  [ending('ipv6( address)?'), ['2001:db8::1', '2001:db8::2']],
  [ending('ip( ?v4)?( address)?'), ['192.0.2.1', '192.0.2.2']],
  [ending('cidr( block| range)?'), ['192.0.2.0/24', '198.51.100.0/24']],
  [ending('mac( address)?'), ['00:00:5e:00:53:01', '00:00:5e:00:53:02']],
  [ending('host( ?name)?|fqdn|server'), ['api.example.com', 'www.example.com']],
  [ending('domain( name)?'), ['example.com', 'example.org']],
  [ending('(address|line|street) ?2'), ['Suite 400']],
  [ending('street( name)?|(address|line|street) ?1|address( line)?'), ['123 Main Street', '48 Oak Avenue']],
  [ending('city( name)?|town|locality'), ['San Francisco', 'Oakland']],
  [/address: (state|region)$|\b(province|state code)$/, ['CA', 'California']],
  [ending('zip( ?code)?|post(al)? ?code'), ['94105', '94607']],
  [ending('country name'), ['United States', 'Canada']],
  [ending('country( ?code)?|nationality|market'), ['US', 'CA', 'USA']],
  [ending('currency( ?code)?'), ['USD', 'EUR']],
  [ending('locale|culture'), ['en-US', 'fr-FR']],
  [ending('lang(uage)?( ?code)?'), ['en', 'fr', 'en-US', 'eng']],
  [ending('time ?zone( id| name)?|tz'), ['America/Los_Angeles', 'Europe/London', 'UTC']],
  [ending('region( name| code)?|location'), ['us-west-2', 'eu-west-1']],
  [ending('lat(itude)?'), ['37.7749']],
  [ending('lon(gitude)?|lng'), ['-122.4194']],
  [ending('iban'), ['GB82WEST12345698765432']],
  [ending('card number|pan'), ['4242424242424242']],
  [ending('last ?(4|four)'), ['4242']],
  [ending('cvc|cvv'), ['123']],
  [ending('price|amount|cost|balance|fee|total|subtotal'), ['19.99', '24.50']],
  [ending('colou?r'), ['#3366ff', '#ff6633', 'blue']],
  [ending('(mime|content|media) ?type'), ['application/json', 'text/plain']],
  [ending('file ?name'), ['report.pdf', 'invoice.pdf']],
  [ending('file|binary|attachment'), ['(file contents)']],
  [ending('path|directory|folder'), ['/docs/reports', '/docs/invoices']],
  [ending('version'), ['1.2.0', '1.3.0', '1']],
  [
    ending('sha ?256|digest|checksum|hash|fingerprint'),
    ['9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08'],
  ],
  [ending('sha( ?1)?|commit( id)?'), ['a94a8fe5ccb19ba61c4c0873d391e987982fbbd3']],
  [ending('e ?tag'), ['"33a64df5"']],
  [ending('arn'), ['arn:aws:iam::123456789012:role/example', 'arn:aws:iam::123456789012:role/other']],
  [ending('cursor|(page|next|continuation) token|marker'), ['eyJwYWdlIjoyfQ']],
  [ending('token|secret|(api|access|private) ?key|signature|nonce'), ['example-token-{hex}']],
  [ending('uuid|guid'), ['3fa85f64-5717-4562-b3fc-2c963f66afa6', '7c9e6679-7425-40de-944b-e07fc1f90ae7']],
  [ending('id|identifier|sid'), ['{prefix}_{hex}', '{hex}', '1042']],
  [ending('isbn'), ['9780141439471']],
  [ending('sku'), ['MUG-001', 'MUG-002']],
  [ending('slug'), ['getting-started', 'release-notes']],
  [
    /\b(error|problem|exception|fault)\b.*(: | )(message|detail|description|title)$|: error$/,
    ['The request could not be processed.'],
  ],
  [/\b(error|problem|exception|fault)\b.* (code|type|reason)$/, ['invalid_request', 'not_found']],
  [ending('message'), ['Your request was received.']],
  [ending('description|summary|details?'), ['A short description of the {noun}.']],
  [ending('comment|note|notes|remarks?|memo'), ['Please handle with care.', 'Reviewed and approved.']],
  [ending('bio|biography|about'), ['Mathematician and writer.']],
  [ending('gender'), ['female']],
  [/\b(error|problem)\b.*: instance$/, ['/requests/10042']],
  [ending('reason'), ['Requested by the customer.']],
  [ending('text|body|content'), ['Hello, world!', 'Thanks for your help.']],
  [ending('title|subject|headline'), ['Getting started', 'Release notes']],
  [ending('status|state'), ['active', 'pending']],
  [ending('role'), ['admin', 'member']],
  [ending('scope|permission'), ['read', 'write']],
  [ending('tag|label|keyword'), ['featured', 'new']],
  [ending('category'), ['books', 'games']],
  [ending('type|kind|mode|tier|plan'), ['standard', 'premium']],
  [ending('env(ironment)?|stage'), ['production', 'staging']],
  [ending('http method|verb'), ['GET', 'POST']],
  [ending('protocol|scheme'), ['https']],
  [ending('branch'), ['main', 'develop']],
  [ending('user agent'), ['ExampleClient/1.2']],
  [ending('query|search'), ['coffee mug']],
  [ending('duration|timeout|interval|ttl'), ['PT30M', '30s']],
  [ending('code'), ['A100', 'B200']],
  [ending('number|reference|ref'), ['10042', '10043']],
  [ending('count|quantity|size|limit'), ['3', '5']],
  [/: key\d+$/, ['value', 'other value']],
  [ending('key'), ['example-key', 'other-key']],
  [ending('base64'), ['SGVsbG8sIHdvcmxkIQ==', 'VGhhbmsgeW91']],
  [ending('csv'), ['id,name\n1,Ada Lovelace\n']],
  [ending('html'), ['<p>Hello, world!</p>']],
  [ending('xml'), ['<message>Hello, world!</message>']],
  [ending('yaml'), ['message: Hello, world!\n']],
  [ending('json'), ['{"message":"Hello, world!"}']],
];

/** What a description says that a string is, as a name that `TEXTS` knows. */
export const DESCRIPTIONS: Table<string> = [
  [/\bISO[ -]?4217\b/i, 'currency'],
  [/\bISO[ -]?3166\b/i, 'country'],
  [/\bISO[ -]?639\b|\bBCP[ -]?47\b/i, 'language'],
  [/\bE\.164\b/, 'phone'],
  [/\bISO[ -]?8601 duration\b/i, 'duration'],
  [/\bISO[ -]?8601\b|\bRFC ?3339\b|^(the )?(date and time|time ?stamp)\b/i, 'time'],
  [/^((the|an?) )?(\w+ )?(url|uri|link)\b/i, 'url'],
  [/^((the|an?) )?(\w+ )?e-?mail address\b/i, 'email'],
  [/^((the|an?) )?(\w+ )?(id|identifier)\b/i, 'id'],
];

/** A `name`, by the kind of thing that has it. */
export const NAMES_BY_OWNER: Table<readonly string[]> = [
  [
    ending(
      'user|person|customer|author|owner|contact|member|employee|profile|holder|recipient|sender|patient|student|billing|shipping',
    ),
    PEOPLE,
  ],
  [ending('company|organi[sz]ation|org|business|merchant|vendor|supplier|account|tenant|legal'), COMPANIES],
  [ending('pet|dog|cat|animal'), ['Biscuit', 'Luna']],
  [ending('product|item|article'), ['Coffee mug', 'Notebook']],
  [ending('team|group|department'), ['Engineering', 'Support']],
  [ending('tag|label'), ['featured', 'new']],
  [ending('category'), ['Books', 'Games']],
  [ending('role'), ['admin', 'member']],
  [ending('file|document|attachment'), ['report.pdf', 'invoice.pdf']],
  [ending('country'), ['United States', 'Canada']],
  [ending('city'), ['San Francisco', 'Oakland']],
];

/** Matched as `TEXTS` is. An integer, and the number to show where fractions are allowed. */
export const NUMBERS: Table<readonly [whole: number, fraction?: number]> = [
  [ending('id'), [1042]],
  [ending('lat(itude)?'), [37, 37.7749]],
  [ending('lon(gitude)?|lng'), [-122, -122.4194]],
  [ending('(exp|expiry|expiration) year'), [2030]],
  [ending('year'), [2024]],
  [ending('month'), [6]],
  [ending('day|minute'), [15]],
  [ending('hour'), [9]],
  [ending('age'), [36]],
  [ending('port'), [8080]],
  [/\b(error|problem|exception|fault)\b.* (status|code)$/, [400]],
  [ending('(status|http|response) code|http status'), [200]],
  [/\b(order|invoice|cart|payment|receipt|checkout|line|quote)\b.*: total$/, [1999, 19.99]],
  [/(: |\btotal )(count|items|results|elements|records)$|: total$/, [1]],
  [ending('zip( code)?|postal code'), [94105]],
  [ending('per page|page size|limit|max (results|items)'), [20]],
  [ending('offset|skip|index'), [0]],
  [ending('page( number)?|pages|version|revision|priority|position|rank'), [1]],
  [ending('percent(age)?|progress'), [75, 75.5]],
  [ending('rate|ratio|probability|confidence'), [1, 0.25]],
  [ending('rating|score|stars'), [4, 4.5]],
  [ending('tax|fee|discount|refunded'), [150, 1.5]],
  [ending('count|quantity|qty|retries|attempts'), [3]],
  [/\bmax(imum)? (price|amount|cost)$/, [9999, 99.99]],
  [/\b(price|amount|cost|balance|total|subtotal|cents)\b/, [1999, 19.99]],
  [ending('ms|millis|milliseconds'), [1500]],
  [ending('expires in|ttl'), [3600]],
  [ending('seconds|timeout|duration|interval|minutes|days'), [30]],
  [ending('bytes|size|length'), [2048]],
  [ending('width'), [800]],
  [ending('height'), [600]],
  [ending('weight'), [2, 2.5]],
  [ending('temperature'), [21, 21.5]],
  [/\b(max|maximum|upper|end|high)\b/, [100]],
];

/** Moments in the order of a thing's life. */
export const MOMENTS: Table<string> = [
  [/\b(birth|birthday|birthdate|dob|born)\b/, '1990-05-17T08:00:00Z'],
  [/\b(expir\w*|until|due|deadline|next|renew\w*|not after)\b/, '2025-01-15T09:30:00Z'],
  [
    /\b(end\w*|to|finish\w*|complet\w*|clos\w*|stop\w*|delet\w*|cancel\w*|resolved|before|out|arrival|delivered)\b/,
    '2024-03-20T17:00:00Z',
  ],
  [/\b(updat\w*|modif\w*|edited|changed|last)\b/, '2024-03-21T14:45:00Z'],
  [/\b(start\w*|begin\w*|from|published|sent|paid|shipped)\b/, '2024-02-01T10:00:00Z'],
];

export const MAP_KEYS: Table<readonly string[]> = [
  [ending('headers'), ['X-Request-Id', 'X-Trace-Id']],
  [ending('labels|tags|annotations|tag map'), ['environment', 'category']],
  [ending('meta ?data|attributes|properties'), ['reference', 'category']],
  [ending('links'), ['self', 'next']],
  [ending('translations|locales|localizations'), ['en', 'fr']],
  [ending('errors'), ['field']],
];

/** Formats, under the name that `TEXTS` knows them by. */
export const FORMAT_ALIASES: ReadonlyMap<string, string> = new Map([
  ['uri', 'url'],
  ['iri', 'url'],
  ['uri-reference', 'url'],
  ['iri-reference', 'url'],
  ['byte', 'base64'],
  ['base64url', 'base64'],
  ['google-duration', 'timeout'],
]);
