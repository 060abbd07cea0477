// The four jobs of EngineBenchmark, for graphql-js. Reads {sdl, operation, introspection, shipsSchema, shipsQuery, ships}
// from standard input, and prints each job's milliseconds: the median of five one-second means, after five seconds' warming.
const { readFileSync } = require("node:fs");
const { buildSchema, graphqlSync, parse, validate, validateSchema } = require("./graphql.js");

const inputs = JSON.parse(readFileSync(0, "utf8"));

function requireNone(errors) {
  if (errors?.length) throw new Error(`The work would not be equal: ${errors}`);
}

function schemaOf(sdl) {
  const schema = buildSchema(sdl);
  requireNone(validateSchema(schema));
  return schema;
}

const github = schemaOf(inputs.sdl);
const fleet = schemaOf(inputs.shipsSchema);
const jobs = {
  schema: () => schemaOf(inputs.sdl),
  validate: () => requireNone(validate(github, parse(inputs.operation))),
  introspect: () => requireNone(graphqlSync({ schema: github, source: inputs.introspection }).errors),
  list: () => requireNone(graphqlSync({ schema: fleet, source: inputs.shipsQuery, rootValue: inputs }).errors),
};

function meanOfOneSecond(job) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < 1000; count++) job();
  return (performance.now() - start) / count;
}

for (const [name, job] of Object.entries(jobs)) {
  const means = Array.from({ length: 10 }, () => meanOfOneSecond(job)).slice(5);
  console.log(name, means.sort((a, b) => a - b)[2]);
}
