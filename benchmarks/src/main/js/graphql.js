// graphql-js 17, from the packages that peers/ pins.
module.exports = require("../../../../peers/node_modules/graphql17");
