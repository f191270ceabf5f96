import type { Asker } from "../asker";
import { all, any, because, not, onlyWhere, type Condition } from "../condition";
import type { RecordType, World } from "../model";
import { sent, SIGNATURE } from "./access-rules";
import { isMeant } from "./entries";
import { is, isIn, isOwnedBy, isSet } from "./fields";
import type { Signature, SigningAction } from "./model";

const signedStates = ({ lifecycles }: World): { where: Condition; signatures: Signature[] }[] =>
  [...lifecycles.values()].flatMap((lifecycle) =>
    lifecycle.states.flatMap((state) =>
      state.signatures.length ? [{ where: isIn(lifecycle, state), signatures: state.signatures }] : [],
    ),
  );

const isOpen = (signature: Signature): Condition => {
  const isRejected = is("rejected", signature.id);
  return any([
    because({ kind: "signature", signature, standing: "rejected" }, isRejected),
    because({ kind: "signature", signature, standing: "missing" }, all([not(isRejected), not(is("signed", signature.id))])),
  ]);
};

/** The objects that a signature of their state holds back. */
export const awaitsSignature = (world: World): Condition =>
  onlyWhere(
    not(isSet("overridden")),
    any(signedStates(world).map(({ where, signatures }) => onlyWhere(where, any(signatures.map(isOpen))))),
  );

/** For each signature that the request names: the objects in whose state the person is on its list. */
export const isSigner = (asker: Asker, type: RecordType, action: SigningAction): Condition[] =>
  sent(asker, SIGNATURE).map((id) => {
    const listed = signedStates(asker.world).flatMap(({ where, signatures }) =>
      (signatures.find((signature) => signature.id === id)?.[action] ?? []).map((who) =>
        onlyWhere(where, who === "owner" ? isOwnedBy(asker.person.id, type) : isMeant(asker.world, asker.person, who)),
      ),
    );
    return because({ kind: "signer", signature: id, action }, any(listed));
  });
