import { defineInterface, type Infer, type InferInput, type Named, type Schema } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';
import { type Dict, dict, type List, list, type Struct, struct } from '../schemas.js';
import { fileFilter, version } from './values.js';

const option = {
  /** What the results know it by. */
  id: 's',
  /** Its name for people. */
  label: 's',
} as const;

const choice = {
  /** What the results know it by. */
  id: 's',
  /** The question, for people. */
  label: 's',
  /** The answers. With none, it is a check box. */
  options: list(struct(option)) as List<Struct<typeof option>>,
  /** The id of the answer that is selected at first, or `''`. */
  initial: 's',
} as const;

const common = {
  /** The token from `portalRequest`. */
  handleToken: 's',
  /** The label of the button that accepts. An underscore marks its mnemonic. */
  acceptLabel: 's',
  /** Whether the dialog blocks its parent window. It does by default. */
  modal: 'b',
  /** Further questions to show in the dialog. */
  choices: list(struct(choice)) as List<Struct<typeof choice>>,
  /** The folder to start in. */
  currentFolder: z.byteString as Schema<string>,
} as const;

const filtering = {
  /** The kinds of file that the user can choose between. */
  filters: list(fileFilter) as List<typeof fileFilter>,
  /** The kind that is selected at first. */
  currentFilter: fileFilter as typeof fileFilter,
} as const;

const opening = {
  /** Lets the user choose several. */
  multiple: 'b',
  /** Chooses folders in place of files. */
  directory: 'b',
} as const;

const saving = {
  /** The name to suggest. */
  currentName: 's',
  /** The path of the file, if it has been saved before. */
  currentFile: z.byteString as Schema<string>,
} as const;

const savingSeveral = {
  /** The names of the files. */
  files: list(z.byteString) as List<Schema<string>>,
} as const;

type OpenDict = Dict<typeof common & typeof filtering & typeof opening>;
type OpenOptions = Named<InferInput<OpenDict>>;
type SaveDict = Dict<typeof common & typeof filtering & typeof saving>;
type SaveOptions = Named<InferInput<SaveDict>>;
type SaveSeveralDict = Dict<typeof common & typeof savingSeveral>;
type SaveSeveralOptions = Named<InferInput<SaveSeveralDict>>;
const openOptions = dict({ ...common, ...filtering, ...opening }, 'snake_case');
const saveOptions = dict({ ...common, ...filtering, ...saving }, 'snake_case');
const saveSeveralOptions = dict({ ...common, ...savingSeveral }, 'snake_case');

const fileChooser = {
  name: 'org.freedesktop.portal.FileChooser',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Asks for files to open. `parentWindow` is `x11:ID`, `wayland:HANDLE` or `''`. */
    openFile: {
      in: { parentWindow: 's', title: 's', options: openOptions as Schema<Infer<OpenDict>, OpenOptions> },
      out: 'o',
    },
    /** Asks where to save a file. */
    saveFile: {
      in: { parentWindow: 's', title: 's', options: saveOptions as Schema<Infer<SaveDict>, SaveOptions> },
      out: 'o',
    },
    /** Asks for a folder to save several files in. */
    saveFiles: {
      in: {
        parentWindow: 's',
        title: 's',
        options: saveSeveralOptions as Schema<Infer<SaveSeveralDict>, SaveSeveralOptions>,
      },
      out: 'o',
    },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
} as const;

type FileChooserDefinition = Named<typeof fileChooser>;

/** `org.freedesktop.portal.FileChooser`: the desktop's file dialogs. Call its methods through `portalRequest`. */
export const FileChooser: FileChooserDefinition = /* @__PURE__ */ defineInterface(fileChooser);
