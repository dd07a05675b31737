// What a site's own tests get from `require('dogville/testing')`.
const { openPage, readCatalog } = require('../lib/testing/builtSite.js');

module.exports = { openPage, readCatalog };
