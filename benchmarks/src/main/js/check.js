// What "sextant check --schema SCHEMA FILE" does, with graphql-js: checks the schema, then the operation.
const { readFileSync } = require("node:fs");
const { buildSchema, parse, validate } = require("./graphql.js");

const [sdl, operation] = process.argv.slice(2).map((file) => readFileSync(file, "utf8"));
const errors = validate(buildSchema(sdl), parse(operation));
errors.forEach((error) => console.log(String(error)));
process.exitCode = errors.length ? 1 : 0;
