import type { Site } from "../company";

const names = (given: string, family: string) => ({ given: given.split(", "), family: family.split(", ") });

export const NAMES: Record<Site["id"], { given: string[]; family: string[] }> = {
  NL: names(
    "Sanne, Bram, Fleur, Joost, Naima, Daan, Lotte, Thijs, Anouk, Karim, Femke, Ruben, Maaike, Wouter, Priya, Sem, Esmée, Hidde",
    "de Vries, Bakker, van Dijk, Visser, El Amrani, Smit, Mulder, de Groot, Bos, Vos, Hendriks, van Leeuwen, Dekker, Brouwer, Ramdin, ter Horst, Kuipers, Postma",
  ),
  DE: names(
    "Lena, Jürgen, Aylin, Felix, Katrin, Matthias, Svenja, Emre, Birgit, Lukas, Annika, Sören, Miriam, Tobias, Olga, Niklas, Heike, Milan",
    "Müller, Schneider, Yılmaz, Fischer, Weber, Becker, Hoffmann, Schäfer, Koch, Richter, Krüger, Neumann, Petrović, Zimmermann, Hartmann, Weiß, Lange, Vogel",
  ),
  PL: names(
    "Agnieszka, Piotr, Małgorzata, Łukasz, Zofia, Marek, Ewa, Paweł, Joanna, Michał, Oksana, Bartosz, Natalia, Wojciech, Dorota, Kamil",
    "Nowak, Wójcik, Kowalczyk, Woźniak, Mazur, Krawczyk, Kaczmarek, Zając, Król, Wieczorek, Wróbel, Dudek, Pawlak, Sikora, Bondarenko, Baran",
  ),
  UK: names(
    "Olivia, Harry, Aisha, Callum, Niamh, George, Imogen, Tariq, Bethan, Owen, Chloe, Kwame, Freya, Alistair, Meera, Rhys, Eleanor, Declan",
    "Taylor, Patel, O'Connor, Whitfield, Hughes, Khan, Ashworth, MacLeod, Boateng, Clarke, Holloway, Singh, Barker, Lloyd-Evans, Fletcher, Doyle, Marsh, Chowdhury",
  ),
  US: names(
    "Madison, José, Keisha, Tyler, Linh, Marcus, Gabriela, Ethan, Hannah, Andre, Grace, Wei, Rachel, Diego, Monique, Caleb, Soo-jin, Travis",
    "Johnson, Hernández, Nguyen, Miller, Washington, Kim, Rivera, Anderson, Chen, Brooks, Sullivan, Ortiz, Goldberg, Reed, Coleman, Yoder, Park, Bennett",
  ),
};
