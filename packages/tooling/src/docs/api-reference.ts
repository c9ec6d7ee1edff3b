// Usage: pnpm docs:api
// Writes the reference of every entry point to docs/api. A warning, such as for an export with no comment, fails it.
import { join } from 'node:path';
import { Application, Converter, type Reflection, ReflectionKind } from 'typedoc';
import { markdownTable } from '../markdown-table.js';
import { put, scratchFolder } from '../scratch.js';
import { type PublicPackage, publicPackages, readManifest, root, withDependencies } from '../workspace.js';

const rows = publicPackages.map(({ manifest: { name, description = '' }, entryPoints }) => [
  `{@link ${(entryPoints.find(({ output }) => output === 'index') ?? entryPoints[0]!).specifier}! ${name}}`,
  description,
]);
const frontPage = `${readManifest(root).description}.\n\n${markdownTable(['package', 'what it is for'], rows)}\n`;

// What two packages export is described under the first, so a package comes before those that depend on it.
const depth = ({ manifest }: PublicPackage): number => withDependencies([manifest.name]).length;
const ordered = publicPackages.toSorted((a, b) => depth(a) - depth(b)).flatMap((found) => found.entryPoints);

const app = await Application.bootstrap({
  name: readManifest(root).name,
  entryPoints: ordered.map(({ source }) => source),
  tsconfig: join(root, 'packages/tooling/tsconfig.published.json'),
  readme: put(scratchFolder(), 'README.md', frontPage),
  out: join(root, 'docs/api'),
  navigation: { includeFolders: false },
  excludeInternal: true,
  excludeExternals: true,
  // Links to sources would name the remote of whichever clone made the reference.
  disableSources: true,
  // The steps of a type-level computation are named in public types, and are deliberately not exported.
  validation: { invalidLink: true, notExported: false },
});

// A module is named for what users import, not for its file.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (reflection.parent !== context.project) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
  reflection.name = ordered.find(({ source }) => source === file)?.specifier ?? reflection.name;
});

// TypeDoc's own rule also asks for a comment on each field of an inline type, which its declaration's comment covers.
function lacksComment(reflection: Reflection): boolean {
  const { Module, Namespace, ClassOrInterface, Enum, Reference, Constructor } = ReflectionKind;
  if (!reflection.isDeclaration() || reflection.kindOf([Reference, Constructor, ReflectionKind.TypeLiteral]))
    return false;
  if (!reflection.parent?.kindOf([Module, Namespace, ClassOrInterface, Enum])) return false;
  return ![reflection, ...reflection.getAllSignatures()].some((part) => part.hasComment());
}

const project = await app.convert();
if (project) {
  app.validate(project);
  for (const reflection of Object.values(project.reflections).filter(lacksComment)) {
    app.logger.warn(`${reflection.getFriendlyFullName()} has no doc comment`);
  }
  await app.generateOutputs(project);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
