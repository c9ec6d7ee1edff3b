import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import ts from 'typescript';
import { run } from '../run.js';
import { put } from '../scratch.js';
import { runProtoc } from './protoc-plugin-command.js';

const { FirstKeyword, LastKeyword } = ts.SyntaxKind;
const KEYWORDS = Array.from(
  { length: LastKeyword - FirstKeyword + 1 },
  (_, at) => ts.tokenToString(FirstKeyword + at)!,
);

/** What CommonJS, the compiler's output and generated code itself put into a module's scope, and the types they use. */
const IN_SCOPE = `arguments eval exports __dirname __filename __esModule __createBinding __exportStar __importDefault
  __importStar __setModuleDefault then t pb Schema MessageSchema UnknownCase UnknownEnum UnknownFields Extension
  defineExtension defineService GrpcService EmbeddedFile int64AsString file_messages defineInterface Omit Record
  Readonly ReadonlyArray sval_1 sval_protobuf_1`;

/** Every name that means something else in a module. */
const NAMES = [
  ...new Set([
    ...KEYWORDS,
    ...IN_SCOPE.split(/\s+/),
    ...Object.getOwnPropertyNames(Object.prototype),
    // The others, such as `fetch` and `Blob`, come from the host, and no output of a compiler refers to them.
    ...Object.getOwnPropertyNames(runInNewContext('globalThis')),
  ]),
].filter((name) => /^[A-Za-z_]\w*$/.test(name));

const each = (write: (name: string, number: number) => string): string =>
  NAMES.map((name, at) => write(name, at + 1)).join('\n');

const EVERY_SHAPE = `message Shapes {
    optional bytes salt = 1 [default = "a", debug_redact = true]; optional double low = 2 [default = -inf];
    map<sint64, Shapes> children = 3; repeated fixed64 ids = 4; required int64 id = 5 [default = 7];
    oneof choice { uint64 count = 6; .google.protobuf.Timestamp time = 7; }
    extensions 100 to 199;
  }
  extend Shapes { repeated int64 marks = 100; }`;

const file = (name: string, body: string): [string, string] => [
  `${name}.proto`,
  `syntax = "proto2"; package ${name}; import "google/protobuf/timestamp.proto"; ${body} ${EVERY_SHAPE}`,
];

/** Each name as a message, an enum, a service, an import, a field and a method. */
const PROTO_FILES = [
  file(
    'messages',
    each((name) => `message ${name} {}`),
  ),
  file(
    'enums',
    each((name, number) => `enum ${name} { VALUE_${number} = 0; }`),
  ),
  file(
    'services',
    each((name) => `service ${name} { rpc Get(Shapes) returns (stream Shapes); }`),
  ),
  file(
    'members',
    `import "messages.proto";
    message Fields { ${each((name, number) => `optional .messages.${name} ${name} = ${number};`)} }
    service Methods { ${each((name) => `rpc ${name}(Fields) returns (Fields);`)} }`,
  ),
];

const XML = `<node>${each(
  (name) => `<interface name="com.example.${name}">
    <method name="${name}"><arg name="${name}" type="a{sv}"/><arg type="u" direction="out"/></method>
    <property name="${name}" type="s" access="readwrite"/><annotation name="${name}" value="a"/>
  </interface>`,
)}</node>`;

const PLUGIN_OPTIONS = { plain: '', chosen: 'descriptors=true,int64=string,keep_case=true' };

/**
 * Has the generators that `project` has installed write modules into `folder`, in which every awkward name is used in
 * every way. The program `generated.ts` loads them all, and fails if a message has lost its name.
 */
export async function writeGeneratedCode(project: string, folder: string): Promise<void> {
  const protos = PROTO_FILES.map(([name]) => name);
  for (const [name, source] of PROTO_FILES) put(folder, name, source);
  const modules = ['interfaces'];
  for (const [out, options] of Object.entries(PLUGIN_OPTIONS)) {
    mkdirSync(join(folder, out));
    await runProtoc(project, folder, [`--sval_out=${options}:${out}`, ...protos]);
    modules.push(...protos.map((name) => `${out}/${name.replace('.proto', '_sval')}`));
  }
  const xmlgen = join(project, 'node_modules/.bin/zbus-xmlgen');
  await run([xmlgen, put(folder, 'interfaces.xml', XML), '--out', 'interfaces.ts'], { cwd: folder });
  const source = `${modules.map((path) => `import './${path}.js';`).join('\n')}
    import { deepEqual } from 'node:assert/strict';
    import * as messages from './plain/messages_sval.js';
    const kept: messages.Object = messages.Object.parse({});
    deepEqual([kept, messages.Promise.parse({}), messages.__dirname.parse({})], [{}, {}, {}]);`;
  put(folder, 'generated.ts', source);
}
