import ts from 'typescript';
import { codeBlocksOf } from '../docs/markdown.js';

/** A declaration or a member that an older report has, and a newer one has not in the same form. */
export interface ApiChange {
  /** Such as `Connection` or `Connection.close`. */
  readonly name: string;
  readonly before: string;
  /** Absent when the name is gone. */
  readonly after?: string;
  /** Whether a program can name it. A type that is not exported matters only through the signatures that use it. */
  readonly isExported: boolean;
}

interface Declared {
  /** One for each overload, and for each of a value and a type of the same name. */
  readonly forms: string[];
  isExported: boolean;
}

function declarationsOf(report: string): Map<string, Declared> {
  const file = ts.createSourceFile('report.d.ts', codeBlocksOf('', report)[0]!.code, ts.ScriptTarget.Latest, true);
  const declared = new Map<string, Declared>();

  function add(name: string, text: string, isExported: boolean): void {
    const found = declared.get(name) ?? { forms: [], isExported };
    found.forms.push(text.replace(/^export |^declare /, '').replace(/\s+/g, ' '));
    found.isExported ||= isExported;
    declared.set(name, found);
  }

  function addMember(owner: string, member: ts.ClassElement | ts.TypeElement, isExported: boolean): void {
    const flags = ts.getCombinedModifierFlags(member);
    if (flags & ts.ModifierFlags.Private) return;
    const name = member.name?.getText() ?? (ts.isConstructorDeclaration(member) ? 'constructor' : '()');
    add(`${owner}.${name}`, member.getText(), isExported);
  }

  function visit(node: ts.Statement, prefix: string): void {
    if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
      for (const { name } of node.exportClause.elements) {
        add(prefix + name.text, name.text, true);
      }
      return;
    }
    const declaration = (ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node) as ts.Declaration;
    const ownName = ts.getNameOfDeclaration(declaration)?.getText();
    if (!ownName) return;
    const name = prefix + ownName;
    const isExported = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
    if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
      add(name, file.text.slice(node.getStart(), node.members.pos - 1).trim(), isExported);
      for (const member of node.members) addMember(name, member, isExported);
    } else if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body)) {
      add(name, `namespace ${name}`, isExported);
      for (const statement of node.body.statements) visit(statement, `${name}.`);
    } else {
      add(name, node.getText(), isExported);
    }
  }

  for (const statement of file.statements) visit(statement, '');
  return declared;
}

/** What an older API report has that a newer one has lost or changed. Additions, new overloads among them, are left out. */
export function apiChanges(older: string, newer: string): ApiChange[] {
  const now = declarationsOf(newer);
  return [...declarationsOf(older)].flatMap(([name, { forms, isExported }]): ApiChange[] => {
    const current = now.get(name);
    const before = forms.join('\n');
    if (!current || (isExported && !current.isExported)) return [{ name, before, isExported }];
    if (forms.every((form) => current.forms.includes(form))) return [];
    return [{ name, before, after: current.forms.join('\n'), isExported }];
  });
}
