import { join } from 'node:path';
import { Application, Converter, type Reflection, ReflectionKind, TSConfigReader } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { markdownTable } from '../markdown-table.js';
import { put, scratchFolder } from '../scratch.js';
import { type PublicPackage, publicPackages, readManifest, root, withDependencies } from '../workspace.js';

// What two packages export is described under the first, so a package comes before those that depend on it.
const depth = ({ manifest }: PublicPackage): number => withDependencies([manifest.name]).length;
const ordered = publicPackages.toSorted((a, b) => depth(a) - depth(b)).flatMap((found) => found.entryPoints);

function frontPage(): string {
  const rows = publicPackages.map(({ manifest: { description = '' }, entryPoints }) => [
    entryPoints.map(({ specifier }) => `{@link ${specifier}! ${specifier}}`).join(', '),
    description,
  ]);
  return `# API reference\n\n${markdownTable(['entry points', 'what the package is for'], rows)}\n`;
}

// TypeDoc's own rule also asks for a comment on each field of an inline type, which its declaration's comment covers.
function lacksComment(reflection: Reflection): boolean {
  const { Module, Namespace, ClassOrInterface, Enum, Reference, Constructor, TypeLiteral } = ReflectionKind;
  if (!reflection.isDeclaration() || reflection.kindOf([Reference, Constructor, TypeLiteral])) return false;
  if (!reflection.parent?.kindOf([Module, Namespace, ClassOrInterface, Enum])) return false;
  return ![reflection, ...reflection.getAllSignatures()].some((part) => part.hasComment());
}

/**
 * Has TypeDoc write the reference of every entry point, as HTML unless the options load another plugin.
 * A warning, such as for an export with no doc comment, is printed and sets the exit code.
 */
export async function writeReference(
  out: string,
  options: Partial<PluginOptions> & { plugin?: string[] } = {},
): Promise<void> {
  const app = await Application.bootstrapWithPlugins(
    {
      name: readManifest(root).name,
      entryPoints: ordered.map(({ source }) => source),
      tsconfig: join(root, 'packages/tooling/tsconfig.published.json'),
      readme: put(scratchFolder(), 'README.md', frontPage()),
      out,
      navigation: { includeFolders: false },
      excludeInternal: true,
      excludeExternals: true,
      // Links to sources would name the remote of whichever clone made the reference.
      disableSources: true,
      // `typecheck` has checked the sources.
      skipErrorChecking: true,
      // The steps of a type-level computation are named in public types, and are deliberately not exported.
      validation: { invalidLink: true, notExported: false },
      ...options,
    },
    [new TSConfigReader()],
  );

  // A module is named for what users import, not for its file.
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (reflection.parent !== context.project) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
    reflection.name = ordered.find(({ source }) => source === file)?.specifier ?? reflection.name;
  });

  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the sources');
  app.validate(project);
  for (const reflection of Object.values(project.reflections).filter(lacksComment)) {
    app.logger.warn(`${reflection.getFriendlyFullName()} has no doc comment`);
  }
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
}
