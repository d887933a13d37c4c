/** Redoc's licences and script. The build replaces this file with their text, so users need not install Redoc. */
import fs = require('node:fs');

const read = (file: string) => fs.readFileSync(require.resolve(`redoc/${file}`), 'utf8');

export = {
  licence: read('LICENSE'),
  notices: read('bundles/redoc.standalone.js.LICENSE.txt'),
  bundle: read('bundles/redoc.standalone.js'),
};
