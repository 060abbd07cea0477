// Answers questions about GraphQL texts as graphql-js and Prettier would.
// Standard input: {"question", "schema"?, "texts"}. Standard output: one answer for each text.
import { json } from "node:stream/consumers";
import * as graphql from "graphql17";
import { specifiedSDLRules } from "graphql17/validation/specifiedRules";
import { validateSDL } from "graphql17/validation/validate";
import { format } from "prettier";

const { question, schema: sdl, texts } = await json(process.stdin);
const schema = sdl && graphql.buildSchema(sdl, { assumeValid: true });

const places = (error) => (error.locations ?? []).map(({ line, column }) => ` ${line}:${column}`).join("");

// Errors do not say which rule raised them, so each rule gets a context that notes it.
function findings(rules, run) {
  const found = [];
  const noting = (rule) => (context) => {
    const name = rule.name.replace(/(Custom)?Rule$/, "");
    const reportError = (error) => found.push(name + places(error));
    return rule(Object.create(context, { reportError: { value: reportError } }));
  };
  run(rules.map(noting));
  return found;
}

const answers = {
  syntax(text) {
    try {
      graphql.parse(text, { allowEmptySelectionSets: false });
      return [];
    } catch (error) {
      return ["Syntax" + places(error)];
    }
  },
  validate: (text) =>
    findings([...graphql.specifiedRules, graphql.NoDeprecatedCustomRule], (rules) =>
      graphql.validate(schema, graphql.parse(text), rules, { hideSuggestions: true }),
    ),
  validateSdl: (text) => findings(specifiedSDLRules, (rules) => validateSDL(graphql.parse(text), undefined, rules)),
  validateSchema: (text) => graphql.validateSchema(graphql.buildSchema(text)).map(places),
  introspect: (text) => [JSON.stringify(graphql.introspectionFromSchema(graphql.buildSchema(text)))],
  diff(text) {
    const schemas = text.split("\n---\n").map((each) => graphql.buildSchema(each));
    const sentence = (risk) => (change) => `${risk} ${change.type} ${change.description}`;
    return [
      ...graphql.findBreakingChanges(...schemas).map(sentence("BREAKING")),
      ...graphql.findDangerousChanges(...schemas).map(sentence("DANGEROUS")),
    ];
  },
  format: async (text) => [await format(text, { parser: "graphql" })],
};

process.stdout.write(JSON.stringify(await Promise.all(texts.map(answers[question]))));
