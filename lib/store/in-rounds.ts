/**
 * Lets one query serve all who ask at about the same time. A round begins only when the one before has ended, and takes
 * nobody in once it has begun, so no one gets a result that was read before they asked.
 */
export function inRounds<Want, Result>(serve: (wants: Want[]) => Promise<Result>): (want: Want) => Promise<Result> {
  let gathering: { wants: Want[]; result: Promise<Result> } | undefined;
  let previous: Promise<unknown> = Promise.resolve();

  async function round(wants: Want[]): Promise<Result> {
    await previous;
    // Lets in the requests that are already on their sockets.
    await new Promise((resolve) => setImmediate(resolve));
    gathering = undefined;
    return serve(wants);
  }

  return (want) => {
    if (!gathering) {
      const wants: Want[] = [];
      gathering = { wants, result: round(wants) };
      previous = gathering.result.catch(() => undefined);
    }
    gathering.wants.push(want);
    return gathering.result;
  };
}
