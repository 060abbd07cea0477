// Says what the graphql-config library makes of some folders.
// Standard input: {"texts"}, the folders. Standard output: for each, a line for each GraphQL file with its project,
// and "document" after it if that project loads the file.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { loadConfigSync } from "graphql-config";

function documentsOf(project) {
  try {
    return project.getDocumentsSync().map((source) => source.location);
  } catch (error) {
    if (/Unable to find any GraphQL type definitions/.test(error.message)) return [];
    throw error;
  }
}

function describe(folder) {
  const config = loadConfigSync({ rootDir: folder });
  const loaded = Object.values(config.projects).map((project) => [project, documentsOf(project)]);
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.(graphql|gql)$/.test(name))
    .map((name) => {
      const loader = loaded.find(([, documents]) => documents.includes(join(folder, name)));
      if (loader) return `${name} ${loader[0].name} document`;
      try {
        return `${name} ${config.getProjectForFile(join(folder, name)).name}`;
      } catch {
        return `${name} -`;
      }
    });
}

process.stdout.write(JSON.stringify((await json(process.stdin)).texts.map(describe)));
