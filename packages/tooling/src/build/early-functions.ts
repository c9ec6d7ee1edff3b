import { hoistFunctions } from './chunk.js';

/**
 * The functions that run when a program imports zbus, connects and makes a call, as `NODE_V8_COVERAGE` lists them.
 * The list affects only the time to start. A function that is missing from it is compiled at its first call.
 */
const EARLY: Readonly<Record<string, string>> = {
  '@x/zvariant': `
    annotated asLeaf asString assertObjectPath basicCodec basicSchema byteStringSchema cachedAscii charge checkedText
    claimAligned codecsOf compilePart forgivingCodec fromSignature holdsVardict isPlainAscii leafType memoryLimitFor
    objectPathProblem once parseDbusTypes parseType parseTypes patchU32 readObjectPath readText redactingCodec schemaOf
    take takeTerminated textAt unreadable writeText`,
  '@x/zbus': `
    agreementOf attemptsOf authenticate awaited beginField bind borrowReader boundedWait callBus callEnvelope canWatch
    checkInterface checkKeys checkLimit checkName checkPath checkSignal checked closeFds connect connectUnix copyOf
    coreSettings defer dial emptyNode endpointOf errorPrinter flagsByte guarded handshake headerSize isFake isGuid
    isMainThread isThenable layoutFor libcFor load loadAddon loadKoffi lookUpOwner mechanismsOf memberEnvelope
    messageSize now openAddress ownFiles parseAddressList parseNamingOrigin promiseOf rawCall readField readFields
    readHeader readName readNonce resolveEndpoint resolveLimits returnReader sendSome settingsOf socketAddress splitWord
    start takeTimers timeoutOf timers toHex transportOf unescapeValue unixEndpoint unixKeyOf viewOf watchSocket
    writeField writeHeader writeMessage`,
};

/** The names of a package's functions that nearly every program calls as it starts. */
export function earlyFunctionsOf(name: string): string[] {
  return EARLY[name]?.trim().split(/\s+/) ?? [];
}

/** V8 reads a function twice: once to skip it, and again at its first call. One in parentheses it compiles at once. */
export function compileEarly(code: string, names: readonly string[]): string {
  if (names.length === 0) return code;
  return hoistFunctions(code, (declaration) => {
    const name = declaration.name!.text;
    return names.includes(name) ? `(${declaration.getText().replace(` ${name}(`, ' (')})` : undefined;
  });
}
