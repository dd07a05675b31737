import { ENGLISH_HEADINGS } from './enHeadings';
import { ENGLISH_STATES } from './enStates';
import type { Vocabulary } from './vocabulary';

export const ENGLISH: Vocabulary = {
  // A spreadsheet writes dates in its computer's language, whatever the sheet's.
  languages: 'en, de, fr, es, it, pt, nl, sv, da, nb',
  headings: ENGLISH_HEADINGS,
  states: ENGLISH_STATES,
  relatives: {
    names: `mom, mum, mother, mama, momma, dad, father, parents, brother, brothers, sister, sisters,
      sibling, siblings, littermate, littermates, litter mate, litter mates, rest of litter,
      rest of the litter, son, daughter, puppies, pups, babies, buddy, bonded partner,
      bonded friend`,
    before: 'his, her, the, all, other, one, two, three, but, now, now that, still',
    sharing: 'also, too, as well, together, both, him, her, them, it, this',
  },
  empty: 'n/a, null, no age, no name, no size, no breed, no data',
  answers: {
    yes: 'yes, y, true, t, yep, yeah, ok, okay, good, great, fine',
    no: 'no, n, false, f, nope, never, not good, not ok',
    unknown: `unknown, u, unk, not known, unsure, not sure, untested, not tested, not yet tested, no idea,
      maybe, possibly, tbd, tbc, dont know, do not know, selective, depends, sometimes`,
  },
  companions: {
    kids: 'kids, children, kid, child',
    dogs: 'dogs, other dogs, dog',
    cats: 'cats, cat',
  },
  and: 'and, or',
  species: {
    dog: 'dog, dogs, puppy, puppies, pup, canine, k9',
    cat: 'cat, cats, kitten, kittens, feline',
    rabbit: 'rabbit, rabbits, bunny',
    other: `other, bird, horse, equine, reptile, rodent, ferret, guinea pig, pig, hamster, rat, goat,
      livestock, barnyard, wildlife, small animal, small mammal, small furry`,
  },
  listing: {
    'sponsor-only':
      'Sponsor only, sponsorship only, sponsors only, sponsor me, for sponsorship, sponsor dog',
    'needs-foster': `Needs foster, need foster, needs a foster, needs fostering, foster needed, foster home needed,
      foster wanted, foster home wanted, seeking foster, seeking a foster, looking for foster,
      looking for a foster, in need of foster, in need of a foster, foster me, available for foster`,
    'coming-soon': 'Coming soon, available soon, arriving soon',
    'courtesy-post': 'Courtesy post, courtesy, courtesy listing, courtesy posting',
  },
  sexes: { male: 'Male, m, boy', female: 'Female, f, girl, bitch' },
  neutered: {
    male: 'Male (neutered), neutered, castrated, n, mn, nm, m n, n m, mc',
    female: 'Female (spayed), spayed, s, fs, sf, f s, s f, fn',
  },
  sizes: {
    small: 'Small, s, sm, sml, xs, x small, extra small, toy, tiny, mini',
    medium: 'Medium, m, md, med',
    large: 'Large, l, lg, lrg, lge, big',
    'extra-large':
      'Extra large, xl, xxl, x large, xlarge, x lrg, xlrg, x lg, xlg, very large, giant',
  },
  numbers: `1 one, 1 a, 1 an, 2 two, 2 a couple of, 3 three, 4 four, 5 five, 6 six, 7 seven, 8 eight,
    9 nine, 10 ten, 11 eleven, 12 twelve, 13 thirteen, 14 fourteen, 15 fifteen, 16 sixteen,
    17 seventeen, 18 eighteen, 19 nineteen, 20 twenty, 30 thirty, 40 forty, 50 fifty,
    60 sixty, 70 seventy, 80 eighty, 90 ninety, ½ half, ½ a half, ½ half a`,
  ageUnits: {
    year: 'years, year, yrs, yr, y, yo',
    month: 'months, month, mths, mth, mos, mo, m',
    week: 'weeks, week, wks, wk, w',
    day: 'days, day, d',
  },
  ageGroups: {
    puppy: 'puppy, pup, baby, kitten',
    young: 'young, young adult, adolescent',
    adult: 'adult',
    senior: 'senior, elderly, geriatric',
  },
  under: 'under, less than, younger than, nearly, almost',
  titles: 'mr, mrs, ms, dr, st, jr, sr, sgt, lt',
};
