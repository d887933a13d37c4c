/** Names and descriptions, by the kind of thing that has them. */
import { ending, type Table } from './words.js';

export const PEOPLE = ['Ada Lovelace', 'Grace Hopper', 'Alan Turing'];
export const COMPANIES = ['Example Corp', 'Example Labs'];

type Thing = readonly [names: readonly string[], description?: string];

export const THINGS: Table<Thing> = [
  [
    ending(
      'user|person|customer|author|owner|contact|member|employee|profile|holder|recipient|sender|patient|student|billing|shipping|creator|driver|player|guest|passenger|candidate|buyer|payee|payer|beneficiary|manager|admin|teacher|subscriber|attendee|participant|actor|artist|contributor|agent|lead|me|ceo|officer|director',
    ),
    [PEOPLE, 'Mathematician and writer.'],
  ],
  [
    ending(
      'company|organi[sz]ation|org|business|merchant|vendor|supplier|account|tenant|legal|publisher|provider|partner|brand|carrier|manufacturer|issuer|seller|employer|isp|operator|institution',
    ),
    [COMPANIES, 'Makes and sells kitchenware.'],
  ],
  [ending('bank'), [['First National Bank']]],
  [ending('pet|dog|cat|animal'), [['Biscuit', 'Luna'], 'Friendly and good with children.']],
  [
    ending('product|item|good|variant|listing|line'),
    [['Coffee mug', 'Notebook'], 'Dishwasher-safe ceramic, 350 ml.'],
  ],
  [ending('book'), [['Frankenstein', 'Middlemarch'], 'A scientist creates life, and regrets it.']],
  [
    ending('movie|film|video|show|episode|serie|program'),
    [['The Long Voyage', 'Night Train'], 'A crew sets out across the Atlantic.'],
  ],
  [ending('track|song|album|playlist'), [['Morning Light', 'Blue Hour'], 'Calm music to start the day.']],
  [
    ending('article|post|page|doc|story|news|blog|guide|course|lesson|topic'),
    [['Getting started', 'Release notes'], 'How to set up your account in five minutes.'],
  ],
  [ending('team|group|department|division'), [['Engineering', 'Support'], 'Builds and runs the product.']],
  [
    ending('project|workspace|board|folder|collection'),
    [['Website redesign', 'Mobile launch'], 'All work on the new website.'],
  ],
  [
    ending('task|todo|issue|ticket|case|bug'),
    [['Fix the login page', 'Update the price list'], 'The form does not submit on mobile.'],
  ],
  [
    ending('event|meeting|appointment|session|webinar'),
    [['Quarterly review', 'Product demo'], 'A look at the results of the quarter.'],
  ],
  [
    ending('campaign|promotion|offer|coupon|discount|sale|deal'),
    [['Spring sale', 'Summer sale'], '10% off all orders.'],
  ],
  [ending('plan|subscription|tier|package'), [['Pro', 'Starter'], 'For growing teams, billed monthly.']],
  [
    ending('payment|transaction|invoice|charge|order|transfer|refund|payout'),
    [['Order 10042'], 'Payment for order 10042'],
  ],
  [
    ending('report|dashboard|chart|query|view|export'),
    [['Monthly revenue', 'Weekly sign-ups'], 'Revenue by month and region.'],
  ],
  [
    ending('job|workflow|pipeline|schedule|backup|snapshot|run|build|trigger'),
    [['nightly-backup', 'weekly-report'], 'Runs each night at 02:00 UTC.'],
  ],
  [
    ending('app|application|service|repo|repository|deployment|container|function|module|component|client'),
    [['storefront', 'billing'], 'The online shop.'],
  ],
  [
    ending('cluster|server|instance|node|machine|vm|network|pool|gateway|volume|disk'),
    [['production-1', 'production-2'], 'Serves production traffic.'],
  ],
  [
    ending('database|db|table|dataset|index|bucket|queue|stream'),
    [['orders', 'customers'], 'Orders from the online shop.'],
  ],
  [
    ending('field|column|property|attribute|parameter|param|variable'),
    [['email', 'country'], 'The address that receipts are sent to.'],
  ],
  [ending('policy|rule|permission|scope'), [['read-only', 'full-access'], 'Allows reading, but no changes.']],
  [
    ending('alert|alarm|monitor|incident'),
    [['High CPU usage', 'Disk almost full'], 'CPU usage is above 90%.'],
  ],
  [ending('metric'), [['cpu_usage', 'memory_usage'], 'CPU usage in percent.']],
  [ending('device|sensor'), [['Office thermostat', 'Front door camera'], 'On the second floor.']],
  [
    ending('store|shop|location|place|venue|site|office|warehouse|facility|station|stop'),
    [['Market Street', 'Union Square'], 'Open daily from 9:00 to 18:00.'],
  ],
  [ending('template'), [['Welcome email', 'Receipt'], 'Sent to each new customer.']],
  [ending('channel|room'), [['general', 'announcements'], 'News for the whole team.']],
  [ending('tag|label'), [['featured', 'new'], 'Shown on the home page.']],
  [ending('category|genre'), [['Books', 'Games'], 'Fiction and non-fiction.']],
  [ending('role'), [['admin', 'member'], 'Can manage users and settings.']],
  [
    ending('file|document|attachment|asset|artifact|upload'),
    [['report.pdf', 'invoice.pdf'], 'The report for the first quarter.'],
  ],
  [ending('image|photo|picture'), [['photo.png', 'logo.png'], 'The harbor at sunrise.']],
  [ending('header'), [['X-Request-Id', 'Accept']]],
  [ending('license'), [['MIT']]],
  [ending('language'), [['English', 'French']]],
  [ending('currency'), [['US dollar', 'Euro']]],
  [ending('country'), [['United States', 'Canada']]],
  [ending('state|province|region'), [['California', 'Oregon']]],
  [ending('city|county|district'), [['San Francisco', 'Oakland']]],
  [ending('airport'), [['San Francisco International']]],
];

export const MAP_KEYS: Table<readonly string[]> = [
  [ending('headers'), ['X-Request-Id', 'X-Trace-Id']],
  [ending('labels|tags|annotations|tag map'), ['environment', 'category']],
  [ending('meta ?data|attributes|properties|custom fields|extra'), ['reference', 'category']],
  [ending('links'), ['self', 'next']],
  [ending('translations|locales|localizations'), ['en', 'fr']],
  [ending('env|environment|variables'), ['LOG_LEVEL', 'REGION']],
  [ending('parameters|params|options|settings|config'), ['language', 'region']],
  [ending('rates|prices|balances'), ['USD', 'EUR']],
  [ending('errors'), ['field']],
];
