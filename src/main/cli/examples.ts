/** What `--help` shows. Each line belongs to the command that it runs; a test parses them all. */
export const EXAMPLES: readonly string[] = String.raw`
carrel search smith 2019 protein
carrel search '^knuth "literate programming" year:1980..1990'
carrel search 'has:pdf is:unread (tag:moss OR tag:lichen) -type:book'
carrel search moss --template '{author} ({year}) {title}'
carrel find moss desiccation --from 2020 --open-access
carrel find moss desiccation --pick 1,3 --add --tag to-read
carrel show sato2004
carrel show 10.5555/moss.33 --source
carrel pick --cite natbib
carrel pick --first sato lichens
carrel cite sato2004 berg2021 --style apa
carrel cite --collection Thesis --format html
carrel styles ecology
carrel styles --add my-journal.csl

carrel references sato2004
carrel cited-by sato2004 --pick 1,2 --add
carrel similar sato2004
carrel discover sato2004 berg2021
carrel discover refs.bib --out suggested.bib
carrel dismiss 10.5555/moss.33
carrel gaps thesis

carrel add 10.1038/s41586-021-03819-2 arXiv:1706.03762
carrel add arXiv:1706.03762 --pdf --to refs.bib
carrel lookup 10.1038/s41586-021-03819-2
carrel pending list
carrel pending retry
carrel pending forget 10.5555/moss.33
carrel import refs.bib export.ris
carrel import ~/Zotero/zotero.sqlite
carrel import ~/Downloads/papers --collection Thesis
carrel parse references.txt --lines
carrel parse proposal.docx --add --tag proposal
carrel export --out library.bib
carrel export sato2004 berg2021 --format ris
carrel export --tag moss --format obsidian --out vault/papers
carrel convert export.ris --to biblatex --out refs.bib

carrel new --type book 'author=Sato, Hana' 'title=Lichens' year=2004
carrel edit sato2004 'title=Lichens of the {Arctic}' pages=33--41
carrel edit sato2004 note=  # removes the field
carrel set language=english --collection Thesis
carrel set publisher=Fernleaf sato2004 berg2021
carrel note sato2004 'Chapter 3 has the field methods.'
carrel replace 'J. Moss.' 'Journal of Mosses' --field journal --apply
carrel clean pages  # previews
carrel clean pages --apply
carrel clean doi --apply
carrel clean capitals --collection Thesis
carrel clean protect sato2004 --apply
carrel clean months --apply
carrel clean journals-full --apply
carrel clean journals-short --project thesis
carrel clean author 'Sato, Hana' --apply
carrel clean spellings
carrel clean add-journals abbreviations.csv
carrel update sato2004  # previews
carrel update --collection Thesis --fill --apply
carrel find-pdf --tag to-read
carrel mark read sato2004 berg2021
carrel rate 4 sato2004
carrel relate sato2004 berg2021
carrel key rename sato2004 sato:lichens --rewrite
carrel key regenerate --collection Thesis  # previews
carrel key regenerate --all --rewrite --apply
carrel key pattern '[auth]_[year]'
carrel key alias list sato2004
carrel key alias add sato2004 lichen-guide
carrel key alias rename lichen-guide field-guide
carrel key alias remove field-guide
carrel tag list
carrel tag add to-read sato2004 berg2021
carrel tag add recent --query year:2020..2025
carrel tag remove to-read sato2004
carrel tag rename moss bryophytes
carrel tag colour to-read orange
carrel tag delete to-read
carrel collection list
carrel collection add Thesis/Methods sato2004
carrel collection remove Thesis berg2021
carrel collection create Methods --in Thesis
carrel collection rename Thesis Dissertation
carrel collection move Methods Dissertation
carrel collection delete Methods
carrel saved list
carrel saved edit Unread is:unread has:pdf
carrel saved rename Unread 'To read'
carrel saved delete 'To read'
carrel topics --collection Thesis --count 5
carrel review list
carrel review create Mosses
carrel review show Mosses
carrel review log Mosses --tag scopus --source Scopus --search 'moss AND drought'
carrel review searches Mosses
carrel review amend Mosses 1 --hits 212
carrel review unlog Mosses 1
carrel review works Mosses --only undecided
carrel review include Mosses moreau2019
carrel review exclude Mosses sato2004 --reason 'Not about mosses'
carrel review undecide Mosses sato2004
carrel review column add Mosses Method
carrel review column rename Mosses Method Design
carrel review column move Mosses Design 1
carrel review column delete Mosses Design
carrel review set Mosses moreau2019 Method 'Field study'
carrel review export Mosses prisma --format latex --out prisma.tex
carrel review rename Mosses 'Arctic mosses'
carrel review delete Mosses
carrel duplicates
carrel duplicates refs.bib --merge --out merged.bib
carrel merge sato2004 sato2004a --preview
carrel merge sato2004 sato2004a --into sato2004 --take title=sato2004a
carrel trash sato2004
carrel trash  # lists what is there
carrel restore sato2004
carrel restore --backup  # the whole library, from the newest backup

carrel history sato2004
carrel history sato2004 --restore 12
carrel undo
carrel redo
carrel log --limit 5
carrel rewind '2 hours ago'  # previews
carrel rewind '2025-03-01 14:05' --apply
carrel prune 2024-01-01 --apply
carrel backup ~/Backups
carrel backup --list
carrel doctor
carrel doctor --rebuild

carrel project add thesis/main.tex
carrel project add refs.bib --document main.tex --contents cited
carrel project list
carrel project show thesis
carrel project set thesis --dialect biblatex --omit abstract,keywords
carrel project remove thesis
carrel project resolve thesis --keep file --key sato2004
carrel project compare thesis --field year
carrel project include thesis sato2004
carrel project prune thesis --dry-run
carrel project log thesis
carrel project undo thesis
carrel sync
carrel sync thesis
carrel cited main.tex --keys
carrel source main.tex --out main.bib
carrel check refs.bib
carrel check refs.bib --fix
carrel check --collection Thesis --format markdown --out report.md
carrel vouch sato2004
carrel format refs.bib --sort
carrel format refs.bib --check  # changes nothing
carrel git-setup
carrel merge-driver base.bib ours.bib theirs.bib

carrel attach sato2004 guide.pdf
carrel attach sato2004 data.zip --link
carrel path sato2004
carrel open sato2004 --web
carrel unlock sato2004
carrel highlights sato2004
carrel recognize scan.pdf --json
carrel folder list
carrel folder add ~/Downloads/papers --tag to-read
carrel folder remove ~/Downloads/papers

carrel watch --folder ~/Downloads/papers
carrel serve --open
carrel serve --port 8123
carrel sources list
carrel sources set-key openalex
carrel sources remove-key openalex
carrel config list
carrel config get keyPattern
carrel config set keyPattern '[auth]_[year]'
carrel config set ocrLanguages eng,deu
carrel config unset keyPattern
carrel config add-language deu.traineddata
carrel completion bash > ~/.local/share/bash-completion/completions/carrel
carrel completion fish > ~/.config/fish/completions/carrel.fish
`
  .split('\n')
  .filter(Boolean);
