const YES =
  "true yes y t 1 x on ✓ ✔ ☑ wahr ja j vrai oui verdadero sí si sì vero verdadeiro sim waar sant sann sand tosi kyllä prawda tak pravda ano igaz igen doğru evet истина да はい 是";
const NO =
  "false no n f 0 off ☐ falsch nein faux non falso não nao onwaar nee falskt usann falsk nej nei epätosi ei fałsz nie nepravda ne hamis nem yanlış yanliş hayır ложь нет いいえ 否";

const WORDS = new Map([
  ...YES.split(" ").map((word) => [word, "true"] as const),
  ...NO.split(" ").map((word) => [word, "false"] as const),
]);

export const readBoolean = (text: string): "true" | "false" | undefined => WORDS.get(text.normalize("NFC").toLowerCase());
