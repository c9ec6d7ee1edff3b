export const HELP = `Writes TypeScript definitions for @x/zbus from D-Bus introspection XML.

Usage:
  zbus-xmlgen [options] FILE...                          files; - is standard input
  zbus-xmlgen [options] --system SERVICE PATH            an object on the system bus
  zbus-xmlgen [options] --session SERVICE PATH           an object on the session bus
  zbus-xmlgen [options] --address ADDRESS SERVICE PATH   an object on any bus

Options:
  -o, --out FILE              Write to FILE, not to standard output. A failure leaves FILE as it was.
  -i, --interface NAME        Write only this interface. It may be repeated, and * stands for any text.
                              By default all but Peer, Introspectable, Properties and ObjectManager.
  -r, --recursive             Also introspect all objects below PATH.
      --default-service NAME  The defaultService of each definition. On a bus, SERVICE if it is well-known.
      --default-path PATH     The defaultPath of each definition. On a bus, the path of the only object with it.
      --import-from MODULE    Where defineInterface is imported from (@x/zbus).
      --strict                Fail on a warning, such as a member that is left out.
  -h, --help                  Print this help.
  -v, --version               Print the version.

Limits:
      --timeout-ms N            Time for connecting, and for each call (25000).
      --max-objects N           Objects that --recursive may find (10000).
      --max-bytes N             Size of each document (8388608).
      --max-depth N             Nesting of elements and of entities (128, at most 512).
      --max-items N             Elements, attributes and comments of each document (400000).
      --max-item-length N       Characters of one tag, comment or run of text (2097152).
      --max-entity-expansion N  Characters that the entities of each document expand to (1048576).

Exit status: 0 if the source was written, 1 on a failure, 2 for wrong usage. More than 10000 warnings are a failure.
`;
