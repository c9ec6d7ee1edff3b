/**
 * The size of a pointer, a `long` and a `size_t` on each architecture that is known. All are little-endian and share
 * Linux's generic numbering of the constants in linux.ts. PowerPC, MIPS and SPARC number some differently.
 */
export const WORD_BYTES: Readonly<Record<string, 4 | 8>> = {
  x64: 8,
  arm64: 8,
  riscv64: 8,
  loong64: 8,
  ia32: 4,
  arm: 4,
};

type Fields<Name extends string> = Readonly<Record<Name | 'sizeof', number>>;

/** Byte offsets in the C structures that hold pointers or sizes, under their C names. */
export interface Layout {
  readonly msghdr: Fields<'msg_iov' | 'msg_iovlen' | 'msg_control' | 'msg_controllen' | 'msg_flags'>;
  readonly iovec: Fields<'iov_base' | 'iov_len'>;
  readonly cmsghdr: Fields<'cmsg_len' | 'cmsg_level' | 'cmsg_type'>;
  readonly addrinfo: Fields<'ai_family' | 'ai_socktype' | 'ai_addrlen' | 'ai_addr' | 'ai_next'>;
}

/** The layouts for a word size. musl declares some lengths as a padded `int`, which little-endian lays out alike. */
export function layoutFor(word: 4 | 8): Layout {
  return {
    msghdr: {
      msg_iov: 2 * word,
      msg_iovlen: 3 * word,
      msg_control: 4 * word,
      msg_controllen: 5 * word,
      msg_flags: 6 * word,
      sizeof: 7 * word,
    },
    iovec: { iov_base: 0, iov_len: word, sizeof: 2 * word },
    cmsghdr: { cmsg_len: 0, cmsg_level: word, cmsg_type: word + 4, sizeof: word + 8 },
    addrinfo: {
      ai_family: 4,
      ai_socktype: 8,
      ai_addrlen: 16,
      ai_addr: 16 + word,
      ai_next: 16 + 3 * word,
      sizeof: 16 + 4 * word,
    },
  };
}
