/** The features of @x/zbus that need koffi, by their name in the table. */
export const NATIVE = {
  descriptors: '`@x/zbus`: file descriptors',
  blocking: '`@x/zbus/blocking`',
} as const;
