import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseReference } from '../../../../src/main/formats/reference-list/parse.ts';
import { fieldToText } from '../../../../src/main/reference/fields.ts';
import { comparableText } from '../../../../src/main/reference/folding.ts';

function read(text: string) {
  const { type, fields } = parseReference(text).entry;
  return {
    entry: type,
    ...Object.fromEntries(Object.entries(fields).map(([name, source]) => [name, fieldToText(name, source)])),
  };
}

const WATSON = {
  entry: 'article',
  title: 'Molecular structure of nucleic acids',
  year: '1953',
  volume: '171',
  pages: '737–738',
};

describe('one article in many styles', () => {
  test.each([
    [
      'APA',
      'Watson, J. D., & Crick, F. H. (1953). Molecular structure of nucleic acids. Nature, 171(4356), 737–738.',
    ],
    [
      'MLA',
      'Watson, J. D., and F. H. Crick. "Molecular structure of nucleic acids." Nature, vol. 171, no. 4356, 1953, pp. 737-738.',
    ],
    [
      'old MLA',
      'Watson, J. D., and F. H. Crick. "Molecular structure of nucleic acids." Nature 171.4 (1953): 737-738. Print.',
    ],
    [
      'Chicago',
      'Watson, J. D., and F. H. Crick. 1953. “Molecular structure of nucleic acids.” Nature 171 (4356): 737–738.',
    ],
    [
      'Harvard',
      'Watson, J.D. and Crick, F.H. (1953) ‘Molecular structure of nucleic acids’, Nature, 171(4356), pp. 737–738.',
    ],
    [
      'IEEE',
      '[3] J. D. Watson and F. H. Crick, “Molecular structure of nucleic acids,” Nature, vol. 171, no. 4356, pp. 737–738, Apr. 1953.',
    ],
    [
      'Vancouver',
      '3. Watson JD, Crick FH. Molecular structure of nucleic acids. Nature. 1953 Apr 25;171(4356):737-738.',
    ],
    [
      'Nature',
      '3. Watson, J. D. & Crick, F. H. Molecular structure of nucleic acids. Nature 171, 737–738 (1953).',
    ],
    [
      'Science',
      '3. J. D. Watson, F. H. Crick, Molecular structure of nucleic acids. Nature 171, 737–738 (1953).',
    ],
    [
      'ACS',
      '(3) Watson, J. D.; Crick, F. H. Molecular structure of nucleic acids. Nature 1953, 171 (4356), 737–738.',
    ],
    ['Springer', 'Watson JD, Crick FH (1953) Molecular structure of nucleic acids. Nature 171:737–738'],
    [
      'LNCS',
      '3. Watson, J.D., Crick, F.H.: Molecular structure of nucleic acids. Nature 171(4356), 737–738 (1953)',
    ],
    [
      'Elsevier',
      '[3] J.D. Watson, F.H. Crick, Molecular structure of nucleic acids, Nature 171 (1953) 737–738.',
    ],
    [
      'alpha',
      '[WC53] J. D. Watson and F. H. Crick. Molecular structure of nucleic acids. Nature, 171(4356):737–738, 1953.',
    ],
    [
      'DIN',
      'Watson, J. D. ; Crick, F. H.: Molecular structure of nucleic acids. In: Nature Bd. 171 (1953), Nr. 4356, S. 737–738',
    ],
    [
      'GOST',
      'Watson J.D., Crick F.H. Molecular structure of nucleic acids // Nature. – 1953. – Vol. 171. – P. 737–738.',
    ],
    [
      'GB/T',
      '[3] Watson J D, Crick F H. Molecular structure of nucleic acids[J]. Nature, 1953, 171(4356): 737-738.',
    ],
    [
      'French',
      'Watson (J. D.) et Crick (F. H.), « Molecular structure of nucleic acids », Nature, t. 171, 1953, p. 737-738.',
    ],
    [
      'superscript',
      '³ J.D. Watson and F.H. Crick, “Molecular structure of nucleic acids,” Nature 171, 737–738 (1953).',
    ],
    [
      'hyphenated',
      'Watson, J. D., & Crick, F. H. (1953). Molecular struc- ture of nucleic acids. Nature, 171, 737– 738.',
    ],
  ])('%s', (_, text) => {
    expect(read(text)).toMatchObject({
      ...WATSON,
      author: 'Watson, J. D. and Crick, F. H.',
      journal: 'Nature',
    });
    expect(parseReference(text).confidence).toBeGreaterThan(0.85);
  });
});

// prettier-ignore
const CASES: [string, string, Record<string, string | undefined>][] = [
  ['a book', 'Kuhn, Thomas S. The Structure of Scientific Revolutions. 2nd ed. Chicago: University of Chicago Press, 1970.',
    { entry: 'book', author: 'Kuhn, Thomas S.', title: 'The Structure of Scientific Revolutions', edition: '2nd', address: 'Chicago', publisher: 'University of Chicago Press', year: '1970' }],
  ['a book in a note', 'John Rawls, A Theory of Justice (Cambridge, MA: Belknap Press, 1971).',
    { entry: 'book', author: 'Rawls, John', title: 'A Theory of Justice', address: 'Cambridge, MA', publisher: 'Belknap Press' }],
  ['commas throughout', 'Foucault, Michel, Surveiller et punir, naissance de la prison, Paris, Gallimard, 1975, 318 p.',
    { title: 'Surveiller et punir, naissance de la prison', address: 'Paris', publisher: 'Gallimard', pagetotal: '318', pages: undefined }],
  ['years in a title', 'Hobsbawm, Eric. The Age of Revolution: Europe, 1789–1848. London: Weidenfeld & Nicolson, 1962.',
    { title: 'The Age of Revolution: Europe, 1789–1848', year: '1962', pages: undefined, publisher: 'Weidenfeld & Nicolson' }],
  ['a title that is a year', 'Orwell, George. 1984. London: Secker and Warburg, 1949.', { title: '1984', year: '1949' }],
  ['a chapter', 'Grice, H. P. (1975). Logic and conversation. In P. Cole & J. L. Morgan (Eds.), Speech acts (pp. 41–58). New York, NY: Academic Press.',
    { entry: 'incollection', title: 'Logic and conversation', editor: 'Cole, P. and Morgan, J. L.', booktitle: 'Speech acts', pages: '41–58', publisher: 'Academic Press' }],
  ['a chapter in Vancouver', 'Grice HP. Logic and conversation. In: Cole P, Morgan JL, editors. Speech acts. New York: Academic Press; 1975. p. 41-58.',
    { editor: 'Cole, P. and Morgan, J. L.', booktitle: 'Speech acts', pages: '41–58', year: '1975' }],
  ['an edited book', 'Cole, Peter, and Jerry L. Morgan, eds. Speech Acts. New York: Academic Press, 1975.', { entry: 'book', editor: 'Cole, Peter and Morgan, Jerry L.', author: undefined, title: 'Speech Acts' }],
  ['a translation', 'Homer. The Odyssey. Translated by Emily Wilson. New York: Norton, 2018.', { author: 'Homer', title: 'The Odyssey', translator: 'Wilson, Emily' }],
  ['a conference paper', 'Kaiming He, Xiangyu Zhang, Shaoqing Ren, and Jian Sun. Deep residual learning for image recognition. In CVPR, pages 770–778, 2016.',
    { entry: 'inproceedings', author: 'He, Kaiming and Zhang, Xiangyu and Ren, Shaoqing and Sun, Jian', booktitle: 'CVPR', pages: '770–778' }],
  ['a thesis', 'Nash, J. F. (1950). Non-cooperative games (Doctoral dissertation). Princeton University.', { entry: 'phdthesis', title: 'Non-cooperative games', school: 'Princeton University' }],
  ['a thesis from a database', 'Nash, J. F. (1950). Non-cooperative games [Doctoral dissertation, MIT]. ProQuest.', { entry: 'phdthesis', school: 'MIT' }],
  ['a thesis in brackets', 'Nash, J. F. (1950). Non-cooperative games [Doctoral dissertation, Princeton University].', { entry: 'phdthesis', title: 'Non-cooperative games', school: 'Princeton University' }],
  ['a report', 'L. Page and S. Brin. The PageRank citation ranking. Technical Report 1999-66, Stanford InfoLab, 1999.', { entry: 'techreport', number: '1999-66', institution: 'Stanford InfoLab', year: '1999' }],
  ['no title', 'A. Einstein, B. Podolsky, and N. Rosen, Phys. Rev. 47, 777 (1935).', { title: undefined, journal: 'Phys. Rev.', volume: '47', pages: '777', year: '1935' }],
  ['a journal that looks like a name', 'N. Metropolis, J. Chem. Phys. 21, 1087 (1953).', { author: 'Metropolis, N.', journal: 'J. Chem. Phys.', title: undefined }],
  ['astronomy', 'Salpeter E. E., 1955, ApJ, 121, 161', { author: 'Salpeter, E. E.', journal: 'ApJ', volume: '121', pages: '161', title: undefined }],
  ['law', 'Coase RH, ‘The Problem of Social Cost’ (1960) 3 J Law Econ 1', { title: 'The Problem of Social Cost', volume: '3', journal: 'J Law Econ', pages: '1' }],
  ['stops within a title', 'Brenner S. The genetics of C. elegans vs. others. Part 2. Mutants. Genetics. 1974;77(1):71-94.', { title: 'The genetics of C. elegans vs. others. Part 2. Mutants', journal: 'Genetics' }],
  ['a question', 'Nagel, T. (1974). What is it like to be a bat? Philos. Rev. 83, 435–450.', { title: 'What is it like to be a bat?', journal: 'Philos. Rev.' }],
  ['a title that looks like a name', 'Turing A. Computing Machinery and Intelligence. Mind. 1950;59:433-60.', { author: 'Turing, A.', title: 'Computing Machinery and Intelligence' }],
  ['pages that look like years', 'Akaike H. A new look. IEEE Trans. Automat. Contr. 19, 1999–2005 (1974).', { year: '1974', pages: '1999–2005', journal: 'IEEE Trans. Automat. Contr.' }],
  ['particles and suffixes', 'van der Waals, J. D., King, M. L., Jr., et al. (1910). A title here. Physica, 1, 2–3.', { author: 'van der Waals, J. D. and King, Jr., M. L. and others' }],
  ['a body and a page', 'World Health Organization. (2020, March 11). Opening remarks. Retrieved May 2, 2021, from https://www.who.int/a-b_c.',
    { entry: 'online', author: 'World Health Organization', title: 'Opening remarks', url: 'https://www.who.int/a-b_c', urldate: '2021-05-02' }],
  ['a page alone', 'SQLite Home Page. https://sqlite.org/ index.html', { entry: 'online', title: 'SQLite Home Page', author: undefined, url: 'https://sqlite.org/index.html' }],
  ['identifiers', 'Harris CR, et al. Array programming with NumPy. Nature. 2020;585:357-62. doi: 10.1038/s41586-020- 2649-2. Epub 2020 Sep 16. PMID: 32939066; PMCID: PMC7759461.',
    { doi: '10.1038/s41586-020-2649-2', pmid: '32939066', pmcid: 'PMC7759461', year: '2020', url: undefined }],
  ['a preprint', 'D. P. Kingma and J. Ba. Adam: A method for stochastic optimization. arXiv preprint arXiv:1412.6980v9, 2014.', { title: 'Adam: A method for stochastic optimization', eprint: '1412.6980', year: '2014' }],
  ['no date', 'Darwin, C. (n.d.). Notebook B. Cambridge: Cambridge University Library.', { year: undefined, title: 'Notebook B' }],
  ['in press', 'Darwin, C. (in press). On worms. Nature.', { year: 'in press', title: 'On worms' }],
  ['a middle name', 'Gibbs, J. Willard. Elementary Principles in Statistical Mechanics. New York: Scribner, 1902.', { author: 'Gibbs, J. Willard', title: 'Elementary Principles in Statistical Mechanics' }],
  ['a title of one word', 'Keynes, J. Probability. London: Macmillan, 1921.', { author: 'Keynes, J.', title: 'Probability' }],
  ['a page that looks like a year', 'Steven Weinberg. A model of leptons. Physical Review Letters, 19(21):1464, 1967.', { year: '1967', pages: '1464' }],
  ['pages in brackets', 'Grice, Paul. 1975. Logic and conversation. In P. Cole (ed.), Speech, Society, and Acts (41–58). New York: Academic Press.', { booktitle: 'Speech, Society, and Acts', pages: '41–58' }],
  ['a newspaper', 'Carson, R. (1962). A silent spring is coming to the towns. The New Yorker 16 June.', { journal: 'The New Yorker', year: '1962' }],
  ['the day of a visit', 'Carson, Rachel. "Silent Spring." The New Yorker 16 June 1962: 35. Web. 3 May 2013.', { journal: 'The New Yorker', year: '1962', pages: '35' }],
  ['an editor in brackets', 'Mazia, D. (1961) Mitosis. In The Cell (ed. J. Brachet), pp. 77–412. Academic Press, New York.', { booktitle: 'The Cell', editor: 'Brachet, J.' }],
  ['no mark after the title', 'Abbott B P et al 2016 Observation of gravitational waves Phys. Rev. Lett. 116 061102', { title: 'Observation of gravitational waves', journal: 'Phys. Rev. Lett.', pages: '061102' }],
  ['a family name in capitals', 'BRAUDEL Fernand, La Méditerranée, Paris, Armand Colin, 1949.', { author: 'BRAUDEL, Fernand', title: 'La Méditerranée' }],
  ['a body that opens with a letter', 'R Core Team (2013). R: A language. Vienna: R Foundation.', { author: 'R Core Team' }],
  ['a meeting named after its publisher', 'V. Jacobson, "Congestion avoidance and control", Proc. ACM SIGCOMM 1988, Stanford, Aug. 1988, pp. 314-329.', { booktitle: 'Proc. ACM SIGCOMM 1988', volume: undefined }],
  ['German', 'Luhmann, Niklas (1984): Soziale Systeme. Grundriß einer allgemeinen Theorie. Frankfurt am Main: Suhrkamp.', { title: 'Soziale Systeme. Grundriß einer allgemeinen Theorie', address: 'Frankfurt am Main', publisher: 'Suhrkamp' }],
  ['Portuguese', 'FREIRE, P. Pedagogia do oprimido. 17. ed. Rio de Janeiro: Paz e Terra, 1987.', { author: 'FREIRE, P.', title: 'Pedagogia do oprimido', edition: '17', publisher: 'Paz e Terra' }],
  ['Russian', 'Колмогоров А. Н. Три подхода к определению понятия // Проблемы передачи информации. 1965. Т. 1, № 1. С. 3–11.',
    { author: 'Колмогоров, А. Н.', title: 'Три подхода к определению понятия', journal: 'Проблемы передачи информации', volume: '1', pages: '3–11' }],
  ['Chinese', '[1] 竺可桢．中国近五千年来气候变迁的初步研究[J]．考古学报，1972，2(1)：15-38．', { author: '竺可桢', title: '中国近五千年来气候变迁的初步研究', journal: '考古学报', year: '1972', pages: '15–38' }],
];

test.each(CASES)('reads %s', (_, text, wanted) => {
  const fields: Record<string, string> = read(text);
  expect(Object.fromEntries(Object.keys(wanted).map((name) => [name, fields[name]]))).toEqual(wanted);
});

test('escapes what LaTeX would misread', () => {
  expect(
    parseReference('Knuth, D. (1984). 100% of R&D in C#. Comput. J., 27, 97–111.').entry.fields.title,
  ).toBe(String.raw`100\% of R\&D in C\#`);
});

test.each([
  'see above',
  'Thank you for reading.',
  '12345',
  'In 1953 the structure was found, and nobody looked back.',
])('finds fault with “%s”', (text) => {
  expect(parseReference(text).fault).toMatch(/Too little/);
});

test('puts nothing in a field that is not in the text, however the text is mangled', async () => {
  const words = CASES.flatMap(([, text]) => text.split(' '));
  const texts = fc.array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...words), weight: 9 },
      { arbitrary: fc.string({ maxLength: 4 }), weight: 1 },
    ),
    { maxLength: 30, size: 'max' },
  );
  await fc.assert(
    fc.property(texts, (parts) => {
      const text = parts.join(' ');
      const { entry, archiveprefix, month, date, urldate, author, editor, translator, address, ...copied } =
        read(text) as Record<string, string>;
      const known = comparableText(text);
      for (const value of Object.values(copied)) expect(known).toContain(comparableText(value));
      const loose = [author, editor, translator, address].join(' ').split(/[^\p{L}]+/u);
      for (const word of loose.filter((word) => !['and', 'others'].includes(word)))
        expect(known).toContain(comparableText(word));
    }),
    { seed: 9, numRuns: 400 },
  );
});
