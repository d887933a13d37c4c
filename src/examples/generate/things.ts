/** Names and descriptions, by the kind of thing that has them. */
import { table } from './words.js';

export const PEOPLE = ['Ada Lovelace', 'Grace Hopper', 'Alan Turing'];
export const COMPANIES = ['Example Corp', 'Example Labs'];

const THINGS: Record<string, readonly [names: readonly string[], description?: string]> = {
  'user|person|customer|author|owner|contact|member|employee|profile|holder|recipient|sender|patient|student|billing|shipping|creator|driver|player|guest|passenger|candidate|buyer|payee|payer|beneficiary|manager|admin|teacher|subscriber|attendee|participant|actor|artist|contributor|lead|me|ceo|officer|director':
    [PEOPLE],
  'company|organi[sz]ation|org|business|merchant|vendor|supplier|account|tenant|legal|publisher|provider|partner|brand|carrier|manufacturer|issuer|seller|employer|isp|institution|dealer':
    [COMPANIES],
  bank: [['First National Bank']],
  'pet|dog|cat|animal': [['Biscuit', 'Luna'], 'Friendly and good with children.'],
  'product|(order|line|cart|invoice) (item|line)': [['Coffee mug', 'Notebook'], 'Ceramic, 350 ml.'],
  book: [['Frankenstein', 'Middlemarch'], 'A scientist creates life, and regrets it.'],
  'movie|film|video|show|episode|serie': [['The Long Voyage', 'Night Train'], 'A crew sets out to sea.'],
  'track|song|album|playlist': [['Morning Light', 'Blue Hour'], 'Calm music to start the day.'],
  'article|post|page|doc|story|news|blog|guide|course|lesson|chapter': [['Getting started', 'Next steps']],
  'team|department|division': [['Engineering', 'Support'], 'Builds and runs the product.'],
  'project|workspace|board|folder': [['Website redesign', 'Mobile launch'], 'All work on the new website.'],
  'todo|issue|ticket|bug': [['Fix the login page', 'Update the prices'], 'The form does not submit.'],
  'calendar event|meeting|appointment|webinar': [['Quarterly review', 'Product demo']],
  'campaign|promotion|offer|coupon|discount|sale|deal': [['Spring sale', 'Summer sale'], '10% off.'],
  'plan|subscription|tier': [['Pro', 'Starter'], 'For growing teams, billed monthly.'],
  'payment|transaction|invoice|charge|order|transfer|payout': [['Order 10042'], 'Payment for order 10042'],
  'report|dashboard|chart': [['Monthly revenue', 'Weekly sign-ups'], 'Revenue by month and region.'],
  'job|workflow|pipeline|schedule|backup|snapshot': [['nightly-backup', 'weekly-report'], 'Runs each night.'],
  'app|application|repo|repository|deployment|container': [['storefront', 'billing'], 'The online shop.'],
  'cluster|server|instance|machine|vm|network|pool|gateway|volume|disk': [['production-1', 'production-2']],
  'database|db|table|dataset|index|bucket|queue': [['orders', 'customers'], 'Orders from the online shop.'],
  'field|column|property|attribute|parameter|param|variable': [['email', 'country'], 'The email address.'],
  'permission|scope': [['read-only', 'full-access'], 'Allows reading, but no changes.'],
  'alert|alarm|monitor|incident': [['High CPU usage', 'Disk almost full'], 'CPU usage is above 90%.'],
  metric: [['cpu_usage', 'memory_usage'], 'CPU usage in percent.'],
  'device|sensor': [['Office thermostat', 'Front door camera'], 'On the second floor.'],
  'store|shop|location|place|venue|office|warehouse|station|stop': [['Market Street', 'Union Square']],
  template: [['Welcome email', 'Receipt'], 'Sent to each new customer.'],
  'tag|label': [['featured', 'new'], 'Shown on the home page.'],
  role: [['admin', 'member'], 'Can manage users and settings.'],
  'file|document|attachment|artifact|upload': [['report.pdf', 'invoice.pdf'], 'The quarterly report.'],
  'image|photo|picture': [['photo.png', 'logo.png'], 'The harbor at sunrise.'],
  header: [['X-Request-Id', 'Accept']],
  license: [['MIT']],
  'colou?r': [['Royal blue', 'Coral']],
  genre: [['Drama', 'Comedy']],
  category: [['General', 'Other']],
  language: [['English', 'French']],
  currency: [['US dollar', 'Euro']],
  country: [['United States', 'Canada']],
  'state|province|region': [['California', 'Oregon']],
  'city|county|district': [['San Francisco', 'Oakland']],
  airport: [['San Francisco International']],
};

export const thingCalled = table(THINGS);

/** The name that each of those descriptions goes with. */
export const NAME_BY_DESCRIPTION: ReadonlyMap<unknown, string | undefined> = new Map(
  Object.values(THINGS).flatMap(([[name], description]) => (description ? [[description, name]] : [])),
);

/** Names for the entries of a map. */
export const mapKeys = table<readonly string[]>({
  headers: ['X-Request-Id', 'X-Trace-Id'],
  'labels|tags|annotations|tag map|meta ?data': ['environment', 'category'],
  links: ['self', 'next'],
  'translations|locales|localizations': ['en', 'fr'],
  'env|environment|variables': ['LOG_LEVEL', 'REGION'],
  'rates|prices|balances': ['USD', 'EUR'],
  errors: ['name'],
});
