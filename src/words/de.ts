// German, with the informal "du".
// Written by a model, and not checked by a native speaker.

import type { Translation } from './types';

export const de: Translation = {
  // Around every page
  skipToContent: 'Zum Inhalt springen',
  siteMenu: 'Website',
  menuDogs: 'Hunde',
  menuFavourites: 'Favoriten',
  menuNews: 'Aktuelles',
  menuMore: 'Mehr',
  menuHome: 'Start',
  allPages: 'Alle Seiten',
  contact: 'Kontakt',
  donate: 'Spenden',
  feed: 'Feed',
  saveAllButton: 'Alles offline speichern',
  install: 'Installieren',
  installHint: 'Zum Installieren tippe auf „Teilen“ und dann auf „Zum Home-Bildschirm“.',
  dismiss: 'Alles klar',
  pageTitle: '{page} · {site}',
  siteSummary: 'Lerne die Hunde von {site} kennen.',

  // What a new site says, until its owner rewrites index.html and manifest.json
  sampleHeading: 'Willkommen bei unseren Hunden',
  sampleIntro: 'Komm herein und sag Hallo.',
  sampleDescription: 'Lerne die Hunde von {site} kennen. Überall, mit oder ohne Empfang.',
  sampleWelcome: 'Willkommen bei {site}',
  sampleAdoptTitle: 'So adoptierst du',
  sampleAdoptChoose: 'Such dir einen Hund aus und erzähl uns von deinem Zuhause.',
  sampleAdoptMeet: 'Kommt vorbei und lernt euch kennen.',
  sampleAdoptHome: 'Geht zusammen nach Hause.',
  sampleFosterTitle: 'Pflegestelle',
  sampleFosterText: 'Gib einem Hund ein Zuhause auf Zeit, bis er seine Familie findet.',
  sampleDonateText: 'Deine Spende bezahlt Futter, Unterkunft und Tierarzt.',

  // The grid
  allDogs: 'Alle Hunde',
  dogCount: { one: '{count} Hund', other: '{count} Hunde' },
  pages: 'Seiten',
  pageOf: 'Seite {page} von {last}',
  previousPage: 'Vorherige Seite',
  nextPage: 'Nächste Seite',
  noDogs: 'Zurzeit keine Hunde',
  noDogsAdvice: 'Schau bald wieder vorbei, wer neu angekommen ist.',

  // Search
  search: 'Hunde suchen',
  filters: 'Filter',
  any: 'Egal',
  tags: 'Stichwörter',
  searching: 'Suche läuft…',
  clearSearch: 'Zurücksetzen',
  found: {
    none: 'Keine Hunde gefunden',
    one: '{count} Hund gefunden',
    other: '{count} Hunde gefunden',
  },
  noMatch: 'Dazu passt hier niemand',
  noMatchAdvice: 'Versuch es mit weniger Wörtern oder Filtern.',
  showAll: 'Alle Hunde zeigen',

  // Favourites
  favourite: '{name} merken',
  favourites: 'Deine Favoriten',
  noFavourites: 'Noch keine Favoriten',
  noFavouritesAdvice: 'Tippe auf ein Herz, um dir den Hund hier zu merken, auch offline.',
  favouriteRemoved: 'Aus deinen Favoriten entfernt',
  undo: 'Rückgängig',
  favouritesNotKept: 'Dieser Browser vergisst deine Favoriten, wenn du die Seite verlässt.',

  // A dog
  photoOf: 'Foto von {name}',
  laterPhotoOf: 'Foto {number} von {name}',
  videoOf: 'Video von {name}',
  laterVideoOf: 'Video {number} von {name}',
  hasVideo: 'Mit Video',
  dogSummary: 'Lerne {name} bei {site} kennen.',
  breed: 'Rasse',
  sex: 'Geschlecht',
  born: 'Geburtsdatum',
  status: 'Status',
  available: 'Sucht ein Zuhause',
  askAbout: 'Nach {name} fragen',
  adopted: 'Vermittelt',
  foundHome: '{name} hat ein Zuhause gefunden!',
  backToDogs: 'Zurück zu den Hunden',
  moreDogs: 'Weitere Hunde',
  previous: 'Zurück',
  next: 'Weiter',
  share: 'Teilen',
  linkCopied: 'Link kopiert',
  copyThisLink: 'Kopiere diesen Link: {address}',

  // On paper
  codeOf: 'QR-Code zur Seite von {name}',
  scanToMeet: 'Scannen und {name} kennenlernen',
  codeNeedsUrl:
    'Für einen QR-Code trage in dogville.json unter "url" die Adresse dieser Website ein.',
  cardsTitle: 'Steckbriefe',
  cardsAdvice: {
    one: '{count} Steckbrief, für A4 oder Letter.',
    other: '{count} Steckbriefe, je zwei auf einem Blatt A4 oder Letter.',
  },
  cardsNeedUrl:
    'Diese Steckbriefe haben noch keine QR-Codes. Trage in dogville.json unter "url" die Adresse dieser Website ein und veröffentliche sie erneut.',
  noCards: 'Keine Steckbriefe zum Drucken',
  noCardsAdvice: 'Zurzeit wartet kein Hund auf ein Zuhause.',
  noSuchCard: 'Für diesen Hund gibt es keinen Steckbrief',
  noSuchCardAdvice: 'Vielleicht ist der Hund schon vermittelt, oder die Adresse ist vertippt.',
  allCards: 'Alle Steckbriefe',
  onlyCardOf: 'Nur der Steckbrief von {name}',
  print: 'Drucken',
  preparingCards: 'Die Fotos werden geladen …',

  // In another site's page
  embedTitle: 'Die Hunde von {site}',
  seeAllDogs: 'Alle Hunde ansehen',
  embedNoMatch: 'Zurzeit keine passenden Hunde',

  // Finding the right dog
  age: 'Alter',
  agePuppy: 'Welpe',
  ageYoung: 'Jung',
  ageAdult: 'Erwachsen',
  ageSenior: 'Senior',
  bornInMonth: 'Geboren im {month}',
  bornInYear: 'Geboren {year}',
  roughAge: 'Etwa {age}',
  size: 'Größe',
  sizeSmall: 'Klein',
  sizeMedium: 'Mittelgroß',
  sizeLarge: 'Groß',
  sizeExtraLarge: 'Sehr groß',
  sexMale: 'Rüde',
  sexFemale: 'Hündin',
  goodWith: 'Mag',
  kids: 'Kinder',
  dogs: 'Hunde',
  cats: 'Katzen',
  goodWithKids: 'Mag Kinder',
  goodWithDogs: 'Mag Hunde',
  goodWithCats: 'Mag Katzen',
  notGoodWithKids: 'Braucht ein Zuhause ohne Kinder',
  notGoodWithDogs: 'Braucht ein Zuhause ohne andere Hunde',
  notGoodWithCats: 'Braucht ein Zuhause ohne Katzen',
  unknownWithKids: 'Mit Kindern: nicht bekannt',
  unknownWithDogs: 'Mit Hunden: nicht bekannt',
  unknownWithCats: 'Mit Katzen: nicht bekannt',
  bondedWith: 'Unzertrennlich mit {name}',
  bondedAdvice: 'Sie ziehen nur zusammen um.',
  pending: 'Reserviert',
  spokenFor: '{name} ist im Moment reserviert, aber Pläne können sich ändern.',
  arrivedOn: 'Bei uns seit dem {date}',
  photographedOn: 'Fotografiert am {date}',
  watch: 'Video von {name} ansehen',
  wantHomes: { one: '{count} Hund sucht ein Zuhause', other: '{count} Hunde suchen ein Zuhause' },
  haveHomes: {
    one: '{count} Hund hat ein Zuhause gefunden',
    other: '{count} Hunde haben ein Zuhause gefunden',
  },
  alsoHaveHomes: { one: '{count} vermittelt', other: '{count} vermittelt' },
  happyTails: 'Glückspfoten',
  happyTailsIntro: 'Diese Hunde haben ihre Menschen gefunden.',
  noHappyTails: 'Noch keine Glückspfoten',
  noHappyTailsAdvice: 'Die erste könnte bei dir einziehen.',

  // What a visitor may type into the search. en.ts explains each list.
  termsForDogs: 'hund hündin hündinnen hündchen rüde artgenosse',
  termsForCats: 'katze kater',
  termsForRabbits: 'kaninchen hase',
  termsForKids: 'kind kleinkind',
  termsForPuppy: 'welpe hundewelpe',
  termsForKitten: 'kätzchen kitten katzenbaby babykatze',
  termsForBaby: 'jungtier baby',
  termsForYoung: 'jung jünger junghund',
  termsForAdult: 'erwachsen ausgewachsen',
  termsForSenior: 'senior seniorin alt älter',
  termsForMale: 'rüde männlich männchen kater',
  termsForFemale: 'hündin hündinnen weiblich weibchen mädchen',
  termsForSmall: 'klein kleiner winzig',
  termsForMedium: 'mittelgroß mittel mittler mittlere-größe mittlerer-größe',
  termsForLarge: 'groß größer',
  termsForExtraLarge: 'sehr-groß riesig xl',
  termsForAvailable: 'verfügbar vermittelbar',
  termsForPending: 'reserviert',
  termsForAdopted: 'vermittelt adoptiert',
  termsForFoster: 'pflegestelle pflege',
  termsForSponsor: 'patenschaft pate',
  termsForWith: 'mit mag liebt kennt ich-habe wir-haben mein unser',
  termsForFriendly: 'verträglich freundlich lieb geeignet tauglich ok',
  termsForNo: 'kein nicht nie ohne unverträglich jagt angst',
  termsForFree: 'frei unverträglich',
  termsForAnd: 'und oder bis',
  termsForUnder: 'unter jünger-als weniger-als',
  termsForUpTo: 'bis bis-zu höchstens maximal oder-jünger',
  termsForOver: 'über ab älter-als mehr-als mindestens oder-älter',
  termsForYears: 'jahr jährig jahre-alt jahr-alt',
  termsForMonths: 'monat monate-alt',
  termsForWeeks: 'woche wochen-alt',
  termsForNumbers: 'eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf',
  termsForFiller:
    'ein zu der die das den dem ich wir er sie es ist sind sich such sucht möchte will für von vor in im aber auch sehr nur ander gut gern bitte versteht kann soll sollte zuhause familie zwischen etwa tier ok',
  termsForAffixes: '-e -er -es -en -em -n -s -ern',

  // Other animals, fostering and happy tails
  species: 'Tierart',
  speciesDog: 'Hund',
  speciesCat: 'Katze',
  speciesRabbit: 'Kaninchen',
  speciesOther: 'Andere',
  ageKitten: 'Kätzchen',
  ageBaby: 'Jungtier',
  listing: 'Vermittlungsart',
  needsFoster: 'Sucht Pflegestelle',
  comingSoon: 'Demnächst',
  courtesyPost: 'Vermittlungshilfe',
  sponsorOnly: 'Nur Patenschaft',
  fosterDog: 'Pflegestelle für {name} werden',
  sponsorDog: 'Patenschaft für {name}',
  fee: 'Schutzgebühr',
  weight: 'Gewicht',
  adoptedOn: 'Vermittelt am {date}',
  earlierStory: 'Die Geschichte vor der Vermittlung',
  editAdoptedOn: 'Vermittelt am',
  editHappyTail: 'Happy End',
  editHappyTailHint: 'Wie läuft es im neuen Zuhause? Das erscheint nach der Vermittlung.',
  editPlainListing: 'Zur Vermittlung',
  searchAnimals: 'Tiere suchen',
  showAllAnimals: 'Alle Tiere zeigen',
  animalCount: { one: '{count} Tier', other: '{count} Tiere' },
  animalsFound: {
    none: 'Keine Tiere gefunden',
    one: '{count} Tier gefunden',
    other: '{count} Tiere gefunden',
  },
  animalsWantHomes: {
    one: '{count} Tier sucht ein Zuhause',
    other: '{count} Tiere suchen ein Zuhause',
  },
  animalsHaveHomes: {
    one: '{count} Tier hat ein Zuhause gefunden',
    other: '{count} Tiere haben ein Zuhause gefunden',
  },

  // What the search understood, and what else to try
  moreUnknown: '{answer}: {number} weitere',
  dropWish: 'Ohne „{wish}“: {number}',
  notWish: 'Nicht „{wish}“',
  ageUnder: 'Alter: unter {age}',
  ageOver: '{age} oder älter',

  // Applying
  applyFor: 'Für {name} bewerben',
  subject: 'Anfrage zu {name}',
  ownSubject: '{subject}: {name}',
  needsConnection: 'Braucht eine Verbindung',
  applyLater: 'Das Formular braucht eine Verbindung. Merk dir {name}, bis du wieder online bist.',
  keepAsFavourite: 'Als Favorit merken',
  emailInstead: 'E-Mail schreiben',
  askAboutAll: { one: 'Nach {count} Hund fragen', other: 'Nach {count} Hunden fragen' },
  copyMessage: {
    one: 'Nachricht zu {count} Hund kopieren',
    other: 'Nachricht zu {count} Hunden kopieren',
  },
  messageOpening: {
    one: 'Hallo, ich würde gern mehr über diesen Hund erfahren:',
    other: 'Hallo, ich würde gern mehr über diese {count} Hunde erfahren:',
  },
  messageCopied: 'Die Nachricht ist kopiert. Füge sie dort ein, wo du uns schreibst.',
  messageToCopy: 'Eine Nachricht zum Kopieren',

  // The viewer
  viewer: 'Fotoansicht',
  closeViewer: 'Schließen',
  zoom: 'Vergrößern',
  previousPhoto: 'Vorheriges Foto',
  nextPhoto: 'Nächstes Foto',
  photoFailed: 'Dieses Foto konnte nicht geladen werden.',

  // When there is no page to show
  loadFailed: 'Die Hunde konnten nicht geladen werden',
  loadFailedAdvice: 'Prüfe deine Verbindung und versuch es noch einmal.',
  tryAgain: 'Erneut versuchen',
  offlineTitle: 'Diese Seite braucht eine Verbindung',
  offlineAdvice: 'Sie ist nicht auf diesem Gerät gespeichert, die Hunde aber schon.',
  notFound: 'Seite nicht gefunden',
  notFoundAdvice:
    'Wir haben überall geschnüffelt. Vielleicht ist sie umgezogen oder hat ein neues Zuhause.',
  badRequest: 'Diese Adresse sieht nicht richtig aus',
  badRequestAdvice: 'Prüfe den Link oder fang noch einmal bei den Hunden an.',
  seeTheDogs: 'Zu den Hunden',

  // Offline
  youAreOffline: 'Du bist offline',
  newVersion: 'Eine neue Version ist da',
  reload: 'Neu laden',
  storageFull:
    'Auf diesem Gerät ist kein Platz mehr, daher ist nicht alles offline gespeichert. Schaffe Platz und komm wieder.',

  saveAllIntro: 'Behalte alle Hunde und Fotos auf diesem Gerät, für Orte ohne Empfang.',
  saveAllInstallFirst:
    'Auf dem iPhone oder iPad lege diese Website zuerst auf den Home-Bildschirm und speichere von dort. Die installierte App hat ihren eigenen Speicher.',
  saveAllMeasuring: 'Die Größe wird berechnet …',
  saveAllProgress: 'Bisher gespeichert',
  saveAllStart: 'Alles speichern',
  saveAllCancel: 'Abbrechen',
  saveAllRemove: 'Gespeicherte Fotos entfernen',
  saveAllClose: 'Schließen',
  saveAllUnavailable: 'Speichern geht gerade nicht. Lade die Seite neu und versuch es noch einmal.',

  saveAllSize: 'Das braucht {total}.',
  saveAllSaving: 'Wird gespeichert: {saved} von {total}.',
  saveAllWaiting: '{saved} von {total} gespeichert. Der Rest folgt, sobald er erreichbar ist.',
  saveAllRefused:
    '{saved} von {total} gespeichert. Der Server dieser Website erlaubt nicht, den Rest zu speichern.',
  saveAllAdopted: 'Auch die speichern, die ein Zuhause gefunden haben ({total})',
  saveAllVideos: 'Auch die Videos speichern ({total})',
  saveAllDone:
    'Alles ist gespeichert ({total}). Neue Hunde kommen dazu, wenn du online vorbeischaust.',

  // News and notifications
  newsTitle: 'Aktuelles',
  newsDescription: 'Neue Hunde und andere Neuigkeiten von {site}.',
  newsNeedsScripts: 'Die Neuigkeiten brauchen JavaScript.',
  loadingPosts: 'Die Neuigkeiten werden geladen …',
  noPosts: 'Noch keine Neuigkeiten.',
  postsUnavailable: 'Diese Neuigkeiten lassen sich gerade nicht laden. Prüfe deine Verbindung.',
  seeTheDog: 'Zum Hund',
  latestPosts: 'Neueste',
  earlierMonths: 'Frühere Monate',

  // Posts, events and drives
  allNews: 'Alle Neuigkeiten',
  dogsInPost: 'In diesem Beitrag',
  eventsTitle: 'Termine',
  eventsDescription: 'Wo du die Hunde von {site} treffen kannst.',
  allEvents: 'Alle Termine',
  noEvents: 'Zurzeit sind keine Termine geplant.',
  eventEnded: 'Diese Veranstaltung ist vorbei.',
  showOnMap: 'Auf der Karte zeigen',
  addToCalendar: 'In den Kalender eintragen',
  addAllToCalendar: 'Alle in den Kalender eintragen',
  dogsAtEvent: 'Wen du treffen kannst',
  goalProgress: '{raised} von {goal} gesammelt',
  goalReached: 'Wir haben unser Ziel erreicht. Danke!',
  embedSource: 'Wird von {host} geladen',
  embedOpen: 'Auf {host} öffnen',
  embedOffline: 'Dafür brauchst du Empfang. Versuch es dann noch einmal.',

  notifyMe: 'Benachrichtige mich',

  // Beside that switch, in each of its states
  notifyOff: 'Aus. Schalte ein, um von neuen Hunden zu erfahren.',
  notifyOn: 'An. Du erfährst, wenn ein neuer Hund ankommt.',
  notifyStarting: 'Wird eingeschaltet …',
  notifyWaiting: 'Noch nicht an. Es geht los, sobald die Verbindung wieder da ist.',
  notifyBlocked:
    'Benachrichtigungen sind blockiert. Erlaube sie für diese Website in den Einstellungen deines Browsers.',
  notifyUnsupported: 'Dieser Browser unterstützt keine Benachrichtigungen.',
  notifyInstallFirst:
    'Installiere zuerst diese Website: Tippe auf „Teilen“ und dann auf „Zum Home-Bildschirm“. Öffne sie von dort, um das einzuschalten.',
  notifyFull: 'Aus. Diese Website kann gerade keine weiteren Abos annehmen.',
  notifyUnavailable: 'Aus. Diese Website verschickt gerade keine Benachrichtigungen.',
  notifyFailed:
    'Aus. Dieser Browser konnte keine Benachrichtigungen einrichten. Versuch es später noch einmal.',

  someNews: 'Es gibt Neuigkeiten. Tippe, um sie zu lesen.',
  newDogTitle: '{name} ist angekommen',
  newDogsTitle: {
    one: '{count} neuer Hund ist angekommen',
    other: '{count} neue Hunde sind angekommen',
  },
  meetDogs: 'Komm und lerne {names} kennen.',
  moreNames: { one: '{count} weiteren', other: '{count} weitere' },

  // The editor: its frame, and signing in
  editTitle: 'Bearbeiten',
  editAppName: '{site} bearbeiten',
  editNeedsScripts: 'Der Editor braucht JavaScript.',
  editBack: 'Zurück zur Liste',
  editCancel: 'Abbrechen',
  editDone: 'Fertig',
  editCannotStart: 'Der Editor kann nicht starten',
  editInFrame: 'Er läuft nicht innerhalb einer anderen Seite. Öffne ihn in einem eigenen Tab.',
  editWelcome: 'Willkommen',
  editSignInAdvice:
    'Füge den Token ein, den du von der Leitung der Website bekommen hast, oder scanne ihren Anmeldecode mit der Kamera dieses Handys.',
  editToken: 'Token',
  editNoToken: 'Füge hier den Token oder den Anmeldelink ein.',
  editSignIn: 'Anmelden',
  editOtherToken: 'Anderen Token verwenden',
  editThisDevice: 'Zugang teilen oder abmelden',
  editOtherPhone: 'Weiteres Handy anmelden',
  editOtherPhoneAdvice:
    'Zeige einen Code für ein zweites eigenes Gerät. Es erhält deinen Token und deinen Namen.',
  editShowCode: 'QR-Code zeigen',
  editCodeLabel: 'QR-Code, der ein Handy anmeldet',
  editCodeWarning:
    'Wer diesen Code hat, kann die Website ändern und alle ihre Daten lesen, auch private. Zeige ihn nur Menschen, denen du vertraust.',
  editCopyLink: 'Link kopieren',
  editSignOutTitle: 'Fertig mit diesem Gerät?',
  editSignOutAdvice: 'Beim Abmelden werden der Token und die Daten der Hunde davon entfernt.',
  editSignOut: 'Abmelden',
  editSignOutQuestion: 'Abmelden, ohne zu veröffentlichen?',
  editSignOutLoses: {
    one: '{count} Änderung ist nur auf diesem Gerät und wird gelöscht.',
    other: '{count} Änderungen sind nur auf diesem Gerät und werden gelöscht.',
  },

  // The editor: its lists
  editSections: 'Was du bearbeiten möchtest',
  editDogs: 'Hunde',
  editPages: 'Seiten',
  editAddDog: 'Hund hinzufügen',
  editAddPage: 'Seite hinzufügen',
  editNoDogs: 'Noch keine Hunde. Für den ersten genügen ein Name und ein Foto.',
  editNoPages:
    'Noch keine Seiten. Die meisten Vereine beginnen mit „Über uns“ und „So läuft die Vermittlung“.',
  editShowMore: 'Weitere Hunde zeigen',
  editLoading: 'Die Hunde werden geladen …',
  editWorkingOffline:
    'Keine Verbindung. Mach ruhig weiter: Deine Änderungen bleiben auf diesem Gerät, bis du sie veröffentlichst.',
  editFirstVisitOffline:
    'Es gibt keine Verbindung, und für den ersten Start braucht der Editor eine.',
  editUnsaved: 'Noch nicht gespeichert',
  editGoOn: 'Weiter mit {title}',
  editDiscard: 'Verwerfen',
  editDiscardQuestion: 'Deine Eingaben verwerfen?',
  editDiscardDetail:
    'Texte und Fotos, die du nicht gespeichert hast, werden von diesem Gerät gelöscht.',

  // The editor: changes that wait
  editWaiting: { one: '{count} Änderung wartet', other: '{count} Änderungen warten' },
  editUndoQuestion: 'Diese Änderung rückgängig machen?',
  editUndoDetail: 'Texte und Fotos, die damit hinzugekommen sind, werden gelöscht.',
  editAdded: '{name} hinzugefügt',
  editRemoved: '{name} entfernt',
  editRenamed: '{name} heißt jetzt {newName}',
  editChanged: 'Bei {name} geändert: {fields}',
  editNowAvailable: '{name} sucht jetzt ein Zuhause',
  editNowPending: '{name} ist jetzt reserviert',
  editNowAdopted: '{name} ist jetzt vermittelt',
  editNowHidden: '{name} ist jetzt ausgeblendet',
  editPageAdded: 'Seite {title} hinzugefügt',
  editPageChanged: 'Seite {title} geändert',
  editPageRemoved: 'Seite {title} entfernt',
  editConverted: 'Arbeitsmappe in dogs.csv umgewandelt',

  // The editor: publishing
  editPublish: 'Veröffentlichen',
  editSending: 'Wird veröffentlicht …',
  editBuilding:
    'Veröffentlicht. Die Website wird aktualisiert, das dauert ein paar Minuten. Du kannst diese Seite schließen.',
  editLive: 'Deine Änderungen sind online.',
  editSent:
    'Veröffentlicht. Die Website zeigt deine Änderungen, sobald ihre Pipeline gelaufen ist.',
  editLate:
    'Deine Änderungen sind sicher, aber die Website zeigt sie noch nicht. Bitte die Leitung, den letzten Lauf der Pipeline anzusehen. Er steht im Repository neben dem neuesten Commit.',
  editSeeSite: 'Website ansehen',
  editSeeCommit: 'Commit ansehen',
  editConflictTitle: 'Jemand anderes hat das auch geändert',
  editConflictAdvice:
    'Wähle, was bleiben soll. Alle deine anderen Änderungen bleiben, wie sie sind.',
  editConflictField: '{name}: {field}',
  editConflictMine: 'Deine Fassung',
  editConflictTheirs: 'Die andere Fassung',
  editConflictRemove: 'Von der Website entfernen',
  editConflictKeep: 'Mit den anderen Änderungen behalten',
  editEmpty: '(leer)',
  editNotNow: 'Jetzt nicht',
  editContinue: 'Weiter',
  editStatusesTitle: 'Was bedeuten diese Statusangaben?',
  editStatusesAdvice:
    'Damit ein ausgeblendeter Hund nie aus Versehen wieder erscheint, zeigt die Website künftig nur Hunde mit bekanntem Status. Die Antwort kann warten: Der Hund wird auf jeden Fall ausgeblendet.',

  // The editor: a dog's form
  editNewDog: 'Neuer Hund',
  editName: 'Name',
  editStatus: 'Status',
  editAvailable: 'Verfügbar',
  editPending: 'Reserviert',
  editAdopted: 'Vermittelt',
  editHidden: 'Ausgeblendet',
  editBorn: 'Geburtsdatum',
  editAge: 'Alter',
  editAgeHint: 'oder „2 Jahre“',
  editGoodWithKids: 'Mag Kinder',
  editGoodWithDogs: 'Mag Hunde',
  editGoodWithCats: 'Mag Katzen',
  editYes: 'Ja',
  editNo: 'Nein',
  editNotKnown: 'Unbekannt',
  editTagsHint: 'Trenne sie mit Kommas.',
  editStory: 'Geschichte',
  editStoryHint: 'Wie ist dieser Hund, und welches Zuhause würde passen?',
  editVideo: 'Videoadresse',
  editVideoHint: 'Von YouTube oder Vimeo.',
  editClips: 'Videos',
  editRemoveClip: 'Video entfernen',
  editMore: 'Weitere Angaben',
  editArrived: 'Bei uns seit',
  editBondedWith: 'Unzertrennlich mit',
  editLink: 'Link zur Bewerbung',
  editLinkHint: 'Nur, wenn dieser Hund ein eigenes Formular oder eine eigene Adresse hat.',
  editSave: 'Speichern',
  editPreview: 'Vorschau',
  editClosePreview: 'Schließen',
  editPreviewTile: 'Zwischen den anderen Hunden',
  editPreviewPage: 'Die eigene Seite',
  editHiddenPreview: 'Solange der Status „Ausgeblendet“ ist, sieht niemand etwas davon.',
  editRemove: 'Entfernen',
  editRemoveDog: '{name} entfernen',
  editRemoveDogQuestion: '{name} entfernen?',
  editRemoveDogDetail:
    'Eintrag und Fotos werden gelöscht. Um sie zu behalten, setze den Status stattdessen auf „Vermittelt“ oder „Ausgeblendet“.',

  // The editor: photos
  editPhotos: 'Fotos',
  editAddPhotos: 'Fotos hinzufügen',
  editTakePhoto: 'Foto aufnehmen',
  editAddingPhoto: 'Foto {number} von {total} wird hinzugefügt …',
  editPhotoNumber: 'Foto {number} von {total}',
  editPhotosHint:
    'Das erste ist das Titelbild. Tippe auf ein Foto, um es zu verschieben, zu entfernen oder den Fokus zu setzen.',
  editMakeFirst: 'Als Titelbild',
  editMoveEarlier: 'Nach vorn',
  editMoveLater: 'Nach hinten',
  editRemovePhoto: 'Foto entfernen',
  editSetFocus: 'Fokus setzen, durch Tippen oder mit den Pfeiltasten',
  editFocusHint: 'Tippe auf das Gesicht, damit es im Quadrat bleibt.',
  editAutomaticFocus: 'Fokus zurücksetzen',
  editPhotoLoading: 'Das Foto wird geladen …',
  editPhotoUnseen:
    'Dieses Foto lässt sich hier gerade nicht zeigen. Verschieben und entfernen kannst du es trotzdem.',
  editNotAPicture: '{file} ist kein Bild, das sich verwenden lässt.',
  editPhotoCutOff: '{file} ist unvollständig. Kopiere die Datei noch einmal.',
  editPhotoTooLarge: '{file} ist zu groß. Wähle eine kleinere Kopie.',
  editPhotoTwice: '{file} ist schon da.',
  editPhotoNotKept: '{file} wurde nicht hinzugefügt. {reason}',
  editHeicAsItIs:
    'Dieser Browser kann {file} nicht öffnen, daher wird die Datei unverändert gesendet. Enthält sie den Aufnahmeort, bleibt er im Repository, auch wenn die Website ihn nie zeigt.',
  editPhotoLost:
    'Eines der neuen Fotos ist nicht mehr auf diesem Gerät. Mach die Änderung rückgängig und füge das Foto erneut hinzu.',

  // The editor: a page's form
  editNewPage: 'Neue Seite',
  editPageText: 'Text',
  editPageHint:
    'Beginne mit dem Titel, etwa „# Über uns“. Nimm ## für eine Überschrift, - für eine Liste, **fett** und [Text](Adresse) für einen Link.',
  editNoTitle: 'Beginne mit einem Titel, etwa „# Über uns“.',
  editRemovePage: 'Diese Seite entfernen',
  editRemovePageQuestion: 'Die Seite {title} entfernen?',
  editRemovePageDetail: 'Sie verschwindet von der Website und aus dem Menü.',
  editUnsafeLink:
    '{target} ist als Adresse für einen Link nicht erlaubt und bleibt einfacher Text.',
  editDeadLink: 'Der Link zu {target} führt ins Leere.',
  editRemotePicture: '{target} liegt auf einer anderen Website und wird nicht gezeigt.',
  editMissingPicture: 'Es gibt kein Bild namens {target}.',
  editBadBlock: '{target} enthält einen Fehler und wird vielleicht nicht angezeigt.',
  editForeignMark:
    '{target} ist für einen anderen Website-Baukasten gedacht und wird nicht angezeigt.',
  editOpenComment:
    'Ein Kommentar, der mit {target} beginnt, endet nie und verbirgt den Rest der Seite.',
  editBadFrontMatter:
    'Die Einstellungen am Anfang sind nicht lesbar, daher wird die Seite nicht veröffentlicht.',
  editEmptyPage: 'Diese Seite hat keinen Text und wird nicht veröffentlicht.',
  editPageTooLarge: 'Diese Seite ist zu lang, oder ihre Listen sind zu tief verschachtelt.',
  editRawHtml: '{target} ist HTML und erscheint genau so, wie du es getippt hast.',

  // The editor: what is said beside a field, or stops a change
  editReadsAs: 'Die Website zeigt das als „{text}“.',
  editNotUnderstood: 'Die Website versteht das nicht und lässt es weg.',
  editNotADate: 'Die Website erkennt dieses Datum nicht und lässt es weg.',
  editNotAFocus:
    'Der Fokus eines Fotos ist nicht lesbar. Tippe auf das Foto, um ihn neu zu setzen.',
  editNotALink:
    'Das ist keine Webadresse, E-Mail-Adresse oder Telefonnummer, daher lässt die Website es weg.',
  editNotAVideo: 'Das ist keine Adresse von YouTube oder Vimeo, daher lässt die Website sie weg.',
  editNoPartner:
    'Kein anderer Hund auf der Website heißt {text}, daher werden die Seiten nicht verknüpft.',
  editSettings: 'Einstellungen',
  editSettingsChanged: 'Einstellungen geändert: {fields}',
  editSiteName: 'Name der Website',
  editIcon: 'Symbol',
  editChooseIcon: 'Bild wählen',
  editColour: 'Farbe',
  editColourHint:
    'Links und Schaltflächen erhalten einen Ton davon, der hell wie dunkel gut lesbar ist.',
  editContactLink: 'Link für Kontakt',
  editDonateLink: 'Link für Spenden',
  editApplyLink: 'Formular für die Adoption',
  editFosterLink: 'Formular für Pflegestellen',
  editSiteLinkHint: 'Gib eine Webadresse, eine E-Mail-Adresse oder eine Seite wie /spenden/ an.',
  editSocialLinks: 'Soziale Netzwerke',
  editSocialHint: 'Gib pro Zeile eine Webadresse an, die mit https:// beginnt.',
  editFooter: 'Fußzeile',
  editFooterHint: 'Sie steht unten auf jeder Seite, etwa mit Anschrift und Vereinsnummer.',
  editMenuOrder: 'Reihenfolge im Menü',
  editMoveUp: '{name} nach oben',
  editMoveDown: '{name} nach unten',
  editBadSetting: 'Die Website kann das nicht verwenden: {field}.',
  editAddLittermate: 'Wurfgeschwister hinzufügen',
  editLittermateOf: 'Aus dem Wurf von {name}',
  editLitterHint:
    '{name} ist gespeichert. Was der Wurf gemeinsam hat, ist unten schon eingetragen.',
  editAddHomePhoto: 'Foto aus dem neuen Zuhause hinzufügen',
  editOpenDogPage: 'Seite ansehen',
  editKennelCard: 'Zwingerkarte',
  editCaption: 'Begleittext',
  editCaptionMeet: 'Das ist {name}!',
  editCaptionAdopted: '{name} hat ein Zuhause gefunden!',
  editSaveAndCopy: 'Speichern und kopieren',
  editSavedAndCopied: 'Das Bild ist gespeichert und der Text kopiert.',
  editSavedNotCopied: 'Das Bild ist gespeichert. Kopiere den Text aus dem Feld.',
  editShareNoPhoto:
    'Das Foto ließ sich nicht laden und fehlt deshalb im Bild. Versuch es mit Verbindung noch einmal.',
  editNoName: 'Gib dem Hund einen Namen.',
  editNoPhoto: 'Füge mindestens ein Foto hinzu.',
  editFilesLeftOut: 'Auf der Website nicht zu sehen',
  editClipNeedsFfmpeg:
    '{file} wird nicht gezeigt, weil der Hoster der Website keine Videos aufbereiten kann. Bitte der verantwortlichen Person Bescheid geben.',
  editUnreadablePhoto:
    'Foto {number} ist beschädigt oder zu groß, daher kann die Website es nicht zeigen. Entferne es aus diesem Eintrag.',
  editUnreadableFile:
    '{file} ist beschädigt, zu groß oder zu lang, daher kann die Website die Datei nicht zeigen. Entferne sie oder frag die Leitung.',
  editTooManyPhotos: 'Mehr Fotos fasst die Website nicht. Entferne zuerst ein paar.',
  editDogGone:
    'Jemand anderes hat diesen Hund entfernt. Mach diese Änderung rückgängig, um den Rest zu veröffentlichen.',
  editSheetWouldBreak: 'Mit dieser Änderung wäre die Tabelle zu groß oder nicht mehr lesbar.',
  editWouldBeMisread:
    'Mit dieser Änderung würde die Website {name} falsch zuordnen. Versuch einen anderen Namen oder bitte die Leitung, die Tabelle anzusehen.',
  editOverruled:
    '{field} lässt sich hier nicht ändern, weil eine andere Spalte oder die Einstellungen es bestimmen. Frag die Leitung.',
  editNotAPage:
    'Unter dieser Adresse kann die Website keine Seite haben. Versuch einen anderen Titel.',
  editLinkedFile: '{path} verweist auf eine andere Datei, die der Editor nicht ändert.',
  editWorkbookFirst:
    'Die Hunde stehen in einer Excel-Arbeitsmappe, die der Editor nie überschreibt. Wandle sie um, um die Hunde hier zu ändern.',
  editConvert: 'Umwandeln',
  editConvertQuestion: 'Die Arbeitsmappe umwandeln?',
  editConvertDetail:
    'Ihre Zeilen werden nach dogs.csv kopiert, das Excel ebenfalls öffnet. Danach liest die Website diese Datei und nicht mehr die Arbeitsmappe.',

  // The editor: when something fails
  editOffline:
    'Es gibt keine Verbindung. Deine Änderungen bleiben auf diesem Gerät. Versuch es wieder, wenn du Empfang hast.',
  editServerStopped:
    'DogVille läuft nicht. Deine Änderungen bleiben in diesem Browser. Führe „npm start“ aus und versuch es noch einmal.',
  editDeviceFull:
    'Auf diesem Gerät ist kein Platz mehr, daher wurde das nicht gespeichert. Veröffentliche, was wartet, oder schaffe Platz, und versuch es noch einmal.',
  editComputerFull:
    'Die Festplatte dieses Computers ist voll. Schaffe Platz und versuch es noch einmal.',
  editTokenExpired:
    'Dieser Token ist abgelaufen oder falsch. Bitte die Leitung um einen neuen. Deine Änderungen bleiben erhalten.',
  editTokenReadOnly:
    'Dieser Token darf nur lesen. Bitte die Leitung um einen, der den Inhalt des Repositorys ändern darf. Deine Änderungen bleiben erhalten.',
  editBranchProtected:
    'Der Branch der Website ist geschützt, daher kann der Editor dort nicht veröffentlichen. Bitte die Leitung, es zu erlauben. Deine Änderungen bleiben erhalten.',
  editRepositoryNotFound:
    'Dieser Token erreicht das Repository der Website oder seinen Branch nicht. Bitte die Leitung, ihn zu prüfen.',
  editRateLimit: {
    one: 'Das Limit von GitHub ist erreicht. Versuch es in {count} Minute wieder. Deine Änderungen bleiben erhalten.',
    other:
      'Das Limit von GitHub ist erreicht. Versuch es in {count} Minuten wieder. Deine Änderungen bleiben erhalten.',
  },
  editBusy: 'Gerade veröffentlichen andere. Versuch es gleich noch einmal.',
  editNoGit:
    'Deine Änderungen sind im Ordner gespeichert. Installiere git, um sie zu veröffentlichen.',
  editNoRepository:
    'Deine Änderungen sind im Ordner gespeichert, der kein Git-Repository ist. Führe dort „git init“ aus und füge ein Remote hinzu, oder veröffentliche mit „npm run deploy“.',
  editNoRemote:
    'Das Repository hat kein Remote. Füge eines mit „git remote add origin“ und seiner Adresse hinzu und veröffentliche erneut.',
  editNoBranch:
    'Das Repository steht auf keinem Branch. Wechsle mit „git switch“ auf einen und veröffentliche erneut.',
  editNoIdentity:
    'Git weiß nicht, wer du bist. Setze „user.name“ und „user.email“ mit „git config“ und veröffentliche erneut.',
  editNeedsPull:
    'Das Remote hat Änderungen, die diesem Ordner fehlen. Führe dort „git pull“ aus und veröffentliche erneut. Git meldet: {detail}',
  editPushRefused:
    'Der Push wurde abgelehnt. Prüfe, ob „git push“ im Ordner der Website funktioniert, und veröffentliche erneut. Git meldet: {detail}',
  editChangedByHand:
    'Das lässt sich nicht rückgängig machen, weil {path} inzwischen von Hand geändert wurde.',
  editSheetUnusable:
    'Die Tabelle der Hunde ist nicht lesbar. Bitte die Leitung, „npm run build“ auszuführen. Dort steht der Grund.',
  editSheetRowUnusable:
    'Die Tabelle der Hunde ist ab Zeile {row} nicht lesbar. Bitte die Leitung, „npm run build“ auszuführen. Dort steht der Grund.',
  editNothingNew: 'Es gab nichts Neues zu veröffentlichen.',
  editCutOff:
    'Das Veröffentlichen wurde unterbrochen. Deine Änderungen sind noch da, also veröffentliche sie noch einmal.',
  editAlreadyPublished:
    'Diese Änderung ist schon veröffentlicht. Ändere sie zurück und veröffentliche erneut.',
  editMaybePublished:
    'Diese Änderung ist vielleicht schon veröffentlicht. Mach sie rückgängig, wenn die Verbindung wieder da ist.',
  editGitHubDown:
    'GitHub hat gerade eine Störung (Fehler {status}). Deine Änderungen bleiben auf diesem Gerät. Versuch es in ein paar Minuten wieder.',
  editNeedsPhoto: 'Braucht ein Foto',
  editKeptBack: 'Nicht auf der Website',
  editKeptBackHint:
    'Die Website hält sie zurück, weil ein Eintrag fehlt oder sein Status unklar ist. Öffne einen und wähle den Status.',
  editHasRecord:
    'Für {name} gibt es schon einen Eintrag ohne Foto. Wenn es derselbe Hund ist, geh zurück und füge die Fotos dort hinzu.',
  editFutureDate: 'Dieses Datum liegt in der Zukunft.',
  editSameDog: '{name} ist jetzt vielleicht ein anderer Hund mit demselben Namen',
  editSameDogYes: 'Es ist derselbe Hund: meine Änderung übernehmen',
  editSameDogNo: 'Diesen Hund so lassen',
  editNoPhotoYet: 'Ohne Foto erscheint der Hund nicht auf der Website.',
  editFailed: 'Das hat nicht geklappt: {detail}',
  editInvite: 'Jemanden ins Team einladen',
  editInviteAdvice:
    'Die Leitung der Website erstellt für jede Person einen Token. So ist zu sehen, wer was geändert hat, und jeder lässt sich einzeln widerrufen.',
  editInviteName: 'Name der Person',
  editInviteNoName: 'Gib zuerst den Namen ein.',
  editInviteSteps:
    'Prüfe auf GitHub, dass „Resource owner“ {owner} ist. Wähle „Only select repositories“ und {repository}, mit „Contents: Read and write“. Erzeuge den Token und füge ihn unten ein.',
  editMakeToken: 'Token auf GitHub erstellen',
  editMakeLink: 'Link erstellen',
  editTokenInUse:
    'Dieser Token wird schon verwendet. Erstelle einen neuen, damit er sich einzeln widerrufen lässt.',
  editInviteRefused:
    'Dieser Token kann {repository} nicht ändern. Prüfe seine Einstellungen. Eine Organisation muss ihn vielleicht erst genehmigen.',
  editInviteReady: 'Anmeldung für {name}',
  editRevoke:
    'Um einen Zugang zu beenden, lösche auf GitHub den Token mit dem Namen der Person. Alle anderen bleiben angemeldet.',
  editSeeTokens: 'Deine Tokens ansehen',
  editSignInHere: 'Auf diesem Gerät anmelden',
  editYourName: 'Dein Name',
  editYourNameHint: 'Der Verlauf zeigt ihn bei dem, was du veröffentlichst.',
  editGitHubSaid: 'GitHub meldet: {reason}',
  editHistory: 'Verlauf',
  editHistoryLoading: 'Änderungen werden geladen…',
  editNeedsConnection: 'Dafür ist eine Verbindung nötig.',
  editEarlier: 'Frühere Änderungen zeigen',
  editPutBack: 'Zurücksetzen',
  editPutBackQuestion: 'Auf den früheren Stand zurücksetzen?',
  editPutBackDetail: 'Diese Änderung wartet in der Liste, bis du sie veröffentlichst.',
  editOfferedAgain: '{name} wird wieder zur Vermittlung angeboten.',
  editLaterKept: 'Seitdem erneut geändert und bleibt so: {fields}',
  editChangedSince: 'Das wurde seitdem erneut geändert und bleibt daher so.',
  editRestored: '{name} zurückgeholt ({status})',
  editFileAdded: 'Datei {path} hinzugefügt',
  editFileChanged: 'Datei {path} geändert',
  editFileRemoved: 'Datei {path} entfernt',
  editByHand: 'Außerhalb des Editors geändert',
  editOverwritten:
    'Ein anderes Programm hat diese Änderung überschrieben. Wiederhole sie oder mache sie rückgängig.',
  editRedo: 'Wiederholen',
  editNoCommit:
    'Das Repository hat noch keinen Commit. Führe im Ordner der Website „git add --all“ und „git commit -m Start“ aus und veröffentliche erneut.',
  editBuildFailed:
    'Die Website kann deine Änderungen erst zeigen und veröffentlichen, wenn dies behoben ist: {detail}',
};
