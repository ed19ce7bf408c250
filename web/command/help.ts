export const HELP = `Computes and draws the Inverse Lyndon array of a word.

Usage: inverse-lyndon [COMMAND] [FILE...] [OPTION...]

Commands
  serve    Serves the site to this computer alone. The default
  array    The Inverse Lyndon array
  icfl     The canonical inverse Lyndon factorization
  cfl      The Lyndon factorization
  runs     A line for each run: start, end and period (0-based, half-open)
  figure   A picture or a table of one word

Input
  FILE...                Text, FASTA, FASTQ, GenBank, EMBL or GFF3, gzipped or
                         not. With no file, or for "-", standard input
  -w, --word WORD        This word, as it is
  -a, --alphabet ORDER   The symbols in ascending order, such as TGCA
  --symbols integers     Reads the word and the alphabet as lists: 3 1 4
  --lines join|records   Plain text as one word without its line ends, or as a
                         word for each line
  --exact                The bytes of a file as one word, with no tidying
  -q, --quiet            No notes and no progress on standard error

Results: a record's name if it has one, a tab, and the values
  --json                 A JSON array, with an object for each record
  --mode standard        array: the Lyndon array
  --lengths              icfl, cfl: the factors' lengths
  --min-length N         runs: only those of at least N symbols

Figures
  -o, --output FILE      Ends in .svg, .tex, .md, .csv or .json. Without it,
                         SVG goes to standard output
  --format FORMAT        svg, tikz, beamer, latex, markdown, csv or json
  --view VIEW            structure, steps, factors, compare or runs
  --step N, --select N   The step to show; the position to explain
  --range FROM-TO        The steps of Beamer slides
  --layers "NAME..."     Only these parts, such as "next-arcs lambda"
  --wrap, --mode inverse|standard, --base 1|0, --theme light|dark

Other
  --port N               serve: the port. Without it, PORT or 4173, if free
  -h, --help, -v, --version

Examples
  inverse-lyndon icfl --word aababbaa
  inverse-lyndon runs --min-length 30 genome.fa.gz > runs.tsv
  inverse-lyndon figure --word bababab --select 2 -o border.svg
`;
