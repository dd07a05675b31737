// Italian.
// Written by a model, and not checked by a native speaker.

import type { Translation } from './types';

export const it: Translation = {
  // Around every page
  skipToContent: 'Vai al contenuto',
  siteMenu: 'Sito',
  menuDogs: 'Cani',
  menuFavourites: 'Preferiti',
  menuNews: 'Notizie',
  menuMore: 'Altro',
  menuHome: 'Home',
  allPages: 'Tutte le pagine',
  contact: 'Contatti',
  donate: 'Dona',
  feed: 'Feed',
  saveAllButton: 'Salva tutto per l’uso offline',
  install: 'Installa',
  installHint: 'Per installare questo sito, tocca Condividi e poi Aggiungi alla schermata Home.',
  dismiss: 'Ho capito',
  pageTitle: '{page} · {site}',
  siteSummary: 'Conosci i cani di {site}.',

  // What a new site says, until its owner rewrites index.html and manifest.json
  sampleHeading: 'Ti diamo il benvenuto a casa dei cani',
  sampleIntro: 'Entra a salutare.',
  sampleDescription: 'Conosci i cani di {site}. Guardali ovunque, con o senza campo.',
  sampleWelcome: 'Ti diamo il benvenuto da {site}',
  sampleAdoptTitle: 'Come adottare',
  sampleAdoptChoose: 'Scegli un cane e raccontaci della tua casa.',
  sampleAdoptMeet: 'Vieni a conoscerlo.',
  sampleAdoptHome: 'Tornate a casa insieme.',
  sampleFosterTitle: 'Stallo',
  sampleFosterText: 'Ospita un cane finché non trova la sua famiglia.',
  sampleDonateText: 'La tua donazione paga cibo, riparo e veterinario.',

  // The grid
  allDogs: 'Tutti i cani',
  dogCount: { one: '{count} cane', other: '{count} cani' },
  pages: 'Pagine',
  pageOf: 'Pagina {page} di {last}',
  previousPage: 'Pagina precedente',
  nextPage: 'Pagina successiva',
  noDogs: 'Nessun cane al momento',
  noDogsAdvice: 'Torna presto a scoprire i nuovi arrivi.',

  // Search
  search: 'Cerca un cane',
  filters: 'Filtri',
  any: 'Qualsiasi',
  tags: 'Etichette',
  clearSearch: 'Cancella',
  found: {
    none: 'Nessun cane trovato',
    one: '{count} cane trovato',
    other: '{count} cani trovati',
  },
  noMatch: 'Qui non c’è nessuno così',
  noMatchAdvice: 'Prova con meno parole o filtri.',
  showAll: 'Mostra tutti i cani',

  // Favourites
  favourite: 'Aggiungi {name} ai preferiti',
  favourites: 'I tuoi preferiti',
  noFavourites: 'Ancora nessun preferito',
  noFavouritesAdvice: 'Tocca un cuore per tenere qui la sua scheda, anche offline.',
  favouriteRemoved: 'Non è più tra i tuoi preferiti',
  undo: 'Annulla',
  favouritesNotKept: 'Questo browser non potrà conservare i tuoi preferiti quando esci.',

  // A dog
  photoOf: 'Foto di {name}',
  laterPhotoOf: 'Foto {number} di {name}',
  videoOf: 'Video di {name}',
  laterVideoOf: 'Video {number} di {name}',
  hasVideo: 'Con video',
  dogSummary: '{site} ti presenta {name}.',
  breed: 'Razza',
  sex: 'Sesso',
  born: 'Nascita',
  status: 'Stato',
  available: 'Cerca casa',
  askAbout: 'Chiedi di {name}',
  adopted: 'Ha trovato casa',
  foundHome: '{name} ora ha una famiglia!',
  backToDogs: 'Torna ai cani',
  moreDogs: 'Altri cani',
  previous: 'Precedente',
  next: 'Avanti',
  share: 'Condividi',
  linkCopied: 'Link copiato',
  copyThisLink: 'Copia questo link: {address}',

  // On paper
  codeOf: 'Codice QR della pagina di {name}',
  scanToMeet: 'Inquadra e conosci {name}',
  codeNeedsUrl:
    'Per avere qui un codice QR, scrivi l’indirizzo di questo sito in "url", in dogville.json.',
  cardsTitle: 'Schede per i box',
  cardsAdvice: {
    one: '{count} scheda, per carta A4 o Letter.',
    other: '{count} schede, due per foglio A4 o Letter.',
  },
  cardsNeedUrl:
    'Queste schede non hanno ancora il codice QR. Scrivi l’indirizzo di questo sito in "url", in dogville.json, e pubblicalo di nuovo.',
  noCards: 'Nessuna scheda da stampare',
  noCardsAdvice: 'Al momento nessun cane aspetta una casa.',
  noSuchCard: 'Questa scheda non c’è',
  noSuchCardAdvice: 'Forse ha già trovato casa, oppure l’indirizzo è sbagliato.',
  allCards: 'Tutte le schede',
  onlyCardOf: 'Solo la scheda di {name}',
  print: 'Stampa',
  preparingCards: 'Caricamento delle foto…',

  // In another site's page
  embedTitle: 'I cani di {site}',
  seeAllDogs: 'Vedi tutti i cani',
  embedNoMatch: 'Nessun cane così al momento',

  // Finding the right dog
  age: 'Età',
  agePuppy: 'Cucciolo',
  ageYoung: 'Giovane',
  ageAdult: 'Età adulta',
  ageSenior: 'Senior',
  bornInMonth: 'Nascita: {month}',
  bornInYear: 'Classe {year}',
  roughAge: 'Circa {age}',
  size: 'Taglia',
  sizeSmall: 'Piccola',
  sizeMedium: 'Media',
  sizeLarge: 'Grande',
  sizeExtraLarge: 'Gigante',
  sexMale: 'Maschio',
  sexFemale: 'Femmina',
  goodWith: 'Sta bene con',
  kids: 'Bambini',
  dogs: 'Cani',
  cats: 'Gatti',
  goodWithKids: 'Sta bene con i bambini',
  goodWithDogs: 'Sta bene con i cani',
  goodWithCats: 'Sta bene con i gatti',
  notGoodWithKids: 'Cerca una casa senza bambini',
  notGoodWithDogs: 'Cerca una casa senza altri cani',
  notGoodWithCats: 'Cerca una casa senza gatti',
  unknownWithKids: 'Con i bambini: non si sa',
  unknownWithDogs: 'Con i cani: non si sa',
  unknownWithCats: 'Con i gatti: non si sa',
  bondedWith: 'Inseparabile da {name}',
  bondedAdvice: 'Vanno a casa insieme.',
  pending: 'Adozione in corso',
  spokenFor: 'C’è già una famiglia per {name}, ma i piani possono cambiare.',
  arrivedOn: 'Con noi dal giorno {date}',
  photographedOn: 'Foto del giorno {date}',
  watch: 'Guarda un video di {name}',
  wantHomes: { one: '{count} cane cerca casa', other: '{count} cani cercano casa' },
  haveHomes: { one: '{count} cane ha trovato casa', other: '{count} cani hanno trovato casa' },
  alsoHaveHomes: { one: '{count} adozione', other: '{count} adozioni' },
  happyTails: 'Lieto fine',
  happyTailsIntro: 'Questi cani hanno trovato la loro famiglia.',
  noHappyTails: 'Ancora nessun lieto fine',
  noHappyTailsAdvice: 'Il primo potrebbe essere il tuo.',

  // Single words that a visitor may type into the search, with spaces between them
  termsForPuppy: 'cucciolo cucciola cuccioli cucciole',
  termsForSenior: 'senior anziano anziana anziani',
  termsForKids: 'bambino bambina bambini bimbi',
  termsForDogs: 'cane cani',
  termsForCats: 'gatto gatta gatti',
  // Single words with which a story speaks against kids, dogs or cats, so that a search skips it
  termsForNo: 'no non senza né niente mai paura',

  // Other animals, fostering and happy tails
  species: 'Animale',
  speciesDog: 'Cane',
  speciesCat: 'Gatto',
  speciesRabbit: 'Coniglio',
  speciesOther: 'Altro',
  ageKitten: 'Gattino',
  ageBaby: 'Piccolino',
  listing: 'Situazione',
  needsFoster: 'Cerca stallo',
  comingSoon: 'In arrivo',
  courtesyPost: 'Per conto terzi',
  sponsorOnly: 'Solo a distanza',
  fosterDog: 'Offri uno stallo a {name}',
  sponsorDog: 'Adotta {name} a distanza',
  fee: 'Contributo',
  weight: 'Peso',
  adoptedOn: 'Adozione: {date}',
  earlierStory: 'La sua storia prima dell’adozione',
  editAdoptedOn: 'Data di adozione',
  editHappyTail: 'Lieto fine',
  editHappyTailHint: 'Come va nella nuova casa? Compare dopo l’adozione.',
  editPlainListing: 'In adozione',
  searchAnimals: 'Cerca un animale',
  showAllAnimals: 'Mostra tutti gli animali',
  animalCount: { one: '{count} animale', other: '{count} animali' },
  animalsFound: {
    none: 'Nessun animale trovato',
    one: '{count} animale trovato',
    other: '{count} animali trovati',
  },
  animalsWantHomes: { one: '{count} animale cerca casa', other: '{count} animali cercano casa' },
  animalsHaveHomes: {
    one: '{count} animale ha trovato casa',
    other: '{count} animali hanno trovato casa',
  },

  // What the search understood, and what else to try
  moreUnknown: '{answer}: {number} in più',
  dropWish: 'Togli «{wish}» per vederne {number}',
  notWish: 'Non «{wish}»',
  ageUnder: 'Meno di {age}',
  ageOver: '{age} o più',

  // Applying
  applyFor: 'Chiedi di adottare {name}',
  subject: 'Informazioni su {name}',
  ownSubject: '{subject}: {name}',
  needsConnection: 'Serve una connessione',
  applyLater: 'Per il modulo serve una connessione. Tieni {name} con te finché non torni online.',
  keepAsFavourite: 'Tieni tra i preferiti',
  emailInstead: 'Scrivi un’e-mail',
  askAboutAll: { one: 'Chiedi di {count} cane', other: 'Chiedi di {count} cani' },
  copyMessage: {
    one: 'Copia un messaggio su {count} cane',
    other: 'Copia un messaggio su {count} cani',
  },
  messageOpening: {
    one: 'Buongiorno, vorrei sapere di più su {count} dei vostri cani:',
    other: 'Buongiorno, vorrei sapere di più su {count} dei vostri cani:',
  },
  messageCopied: 'Messaggio copiato. Incollalo dove ci scrivi.',
  messageToCopy: 'Un messaggio da copiare',

  // The viewer
  viewer: 'Visualizzatore di foto',
  closeViewer: 'Chiudi',
  zoom: 'Ingrandisci',
  previousPhoto: 'Foto precedente',
  nextPhoto: 'Foto successiva',
  photoFailed: 'Impossibile caricare questa foto.',

  // When there is no page to show
  loadFailed: 'Impossibile caricare i cani',
  loadFailedAdvice: 'Controlla la connessione e riprova.',
  tryAgain: 'Riprova',
  offlineTitle: 'Per questa pagina serve una connessione',
  offlineAdvice: 'Non è salvata su questo dispositivo, ma i cani sì.',
  notFound: 'Pagina non trovata',
  notFoundAdvice: 'Abbiamo fiutato ovunque. Forse si è trasferita, o ha trovato una nuova casa.',
  badRequest: 'Questo indirizzo non sembra giusto',
  badRequestAdvice: 'Controlla il link, o riparti dai cani.',
  seeTheDogs: 'Vedi i cani',

  // Offline
  youAreOffline: 'Sei offline',
  newVersion: 'È pronta una nuova versione',
  reload: 'Ricarica',
  storageFull:
    'Lo spazio su questo dispositivo è finito, quindi non tutto è salvato. Libera spazio e torna qui.',

  saveAllIntro: 'Tieni tutti i cani e le foto su questo dispositivo, per quando non c’è campo.',
  saveAllInstallFirst:
    'Su iPhone o iPad, aggiungi prima questo sito alla schermata Home e salva da lì. L’app installata ha una memoria tutta sua.',
  saveAllMeasuring: 'Calcolo dello spazio…',
  saveAllProgress: 'Salvato finora',
  saveAllStart: 'Salva tutto',
  saveAllCancel: 'Annulla',
  saveAllRemove: 'Rimuovi le foto salvate',
  saveAllClose: 'Chiudi',
  saveAllUnavailable: 'Al momento non si può salvare. Ricarica la pagina e riprova.',

  saveAllSize: 'Occupa {total}.',
  saveAllSaving: 'Salvataggio: {saved} di {total}.',
  saveAllWaiting: 'Salvati {saved} di {total}. Il resto arriverà appena possibile.',
  saveAllRefused:
    'Salvati {saved} di {total}. Il server di questo sito non permette di conservare il resto.',
  saveAllAdopted: 'Salva anche chi ha già trovato casa ({total})',
  saveAllVideos: 'Salva anche i video ({total})',
  saveAllDone: 'È tutto salvato ({total}). I nuovi cani si aggiungono quando torni online.',

  // News and notifications
  newsTitle: 'Notizie',
  newsDescription: 'Nuovi cani e altre notizie da {site}.',
  newsNeedsScripts: 'Per le notizie serve JavaScript.',
  loadingPosts: 'Caricamento delle notizie…',
  noPosts: 'Ancora nessuna notizia.',
  postsUnavailable: 'Al momento non si possono caricare queste notizie. Controlla la connessione.',
  seeTheDog: 'Vedi la scheda',
  latestPosts: 'Ultime',
  earlierMonths: 'Mesi precedenti',

  // Posts, events and drives
  allNews: 'Tutte le notizie',
  dogsInPost: 'In questa storia',
  eventsTitle: 'Eventi',
  eventsDescription: 'Dove incontrare i cani di {site}.',
  allEvents: 'Tutti gli eventi',
  noEvents: 'Al momento non ci sono eventi in programma.',
  eventEnded: 'Questo evento è terminato.',
  showOnMap: 'Mostra sulla mappa',
  addToCalendar: 'Aggiungi al calendario',
  addAllToCalendar: 'Aggiungi tutti al calendario',
  dogsAtEvent: 'Chi puoi incontrare',
  goalProgress: '{raised} raccolti su {goal}',
  goalReached: 'Abbiamo raggiunto l’obiettivo. Grazie!',
  embedSource: 'Si carica da {host}',
  embedOpen: 'Apri su {host}',
  embedOffline: 'Serve una connessione. Riprova quando ne hai una.',

  notifyMe: 'Avvisami',

  // Beside that switch, in each of its states
  notifyOff: 'Disattivato. Attiva per sapere di ogni nuovo arrivo.',
  notifyOn: 'Attivo. Ti avviseremo a ogni nuovo arrivo.',
  notifyStarting: 'Attivazione…',
  notifyWaiting: 'Non ancora attivo. Si attiverà quando torna la connessione.',
  notifyBlocked:
    'Le notifiche sono bloccate. Consentile per questo sito nelle impostazioni del browser.',
  notifyUnsupported: 'Questo browser non supporta le notifiche.',
  notifyInstallFirst:
    'Prima installa questo sito: tocca Condividi e poi Aggiungi alla schermata Home. Aprilo da lì per attivare gli avvisi.',
  notifyFull: 'Disattivato. Al momento questo sito non accetta altre iscrizioni.',
  notifyUnavailable: 'Disattivato. Al momento questo sito non invia notifiche.',
  notifyFailed:
    'Disattivato. Questo browser non è riuscito a impostare le notifiche. Riprova più tardi.',

  someNews: 'Ci sono novità. Tocca per leggerle.',
  newDogTitle: 'Diamo il benvenuto a {name}',
  newDogsTitle: { one: 'È arrivato {count} nuovo cane', other: 'Sono arrivati {count} nuovi cani' },
  meetDogs: 'Vieni a conoscere {names}.',
  moreNames: { one: 'un altro', other: 'altri {count}' },

  // The editor: its frame, and signing in
  editTitle: 'Modifica',
  editAppName: 'Modifica {site}',
  editNeedsScripts: 'Per l’editor serve JavaScript.',
  editBack: 'Torna all’elenco',
  editCancel: 'Annulla',
  editDone: 'Fatto',
  editCannotStart: 'L’editor non riesce ad avviarsi',
  editInFrame: 'Non funziona dentro un’altra pagina. Aprilo in una scheda a parte.',
  editWelcome: 'Ti diamo il benvenuto',
  editSignInAdvice:
    'Incolla il token che ti ha dato chi gestisce il sito, o inquadra il suo codice di accesso con questo telefono.',
  editToken: 'Token',
  editNoToken: 'Incolla qui il token o il link di accesso.',
  editSignIn: 'Accedi',
  editOtherToken: 'Usa un altro token',
  editThisDevice: 'Condividi l’accesso o esci',
  editOtherPhone: 'Fai accedere un altro telefono',
  editOtherPhoneAdvice: 'Mostra un codice che un’altra persona del gruppo può inquadrare.',
  editShowCode: 'Mostra il codice QR',
  editCodeLabel: 'Codice QR che fa accedere un telefono',
  editCodeWarning:
    'Chi ha questo codice può modificare il sito e leggere tutti i suoi dati, anche quelli privati. Mostralo solo a persone fidate.',
  editCopyLink: 'Copia il link',
  editSignOutTitle: 'Hai finito con questo dispositivo?',
  editSignOutAdvice: 'Uscendo, il token e i dati dei cani vengono rimossi.',
  editSignOut: 'Esci',
  editSignOutQuestion: 'Uscire senza pubblicare?',
  editSignOutLoses: {
    one: '{count} modifica è solo su questo dispositivo e verrà eliminata.',
    other: '{count} modifiche sono solo su questo dispositivo e verranno eliminate.',
  },

  // The editor: its lists
  editSections: 'Cosa modificare',
  editDogs: 'Cani',
  editPages: 'Pagine',
  editAddDog: 'Aggiungi un cane',
  editAddPage: 'Aggiungi una pagina',
  editNoDogs: 'Ancora nessun cane. Per iniziare bastano un nome e una foto.',
  editNoPages:
    'Ancora nessuna pagina. Di solito i rifugi iniziano con «Chi siamo» e «Come adottare».',
  editShowMore: 'Mostra altri cani',
  editLoading: 'Caricamento dei cani…',
  editWorkingOffline:
    'Nessuna connessione. Continua pure: le modifiche restano su questo dispositivo finché non le pubblichi.',
  editFirstVisitOffline: 'Non c’è connessione, e la prima volta l’editor ne ha bisogno.',
  editUnsaved: 'Non ancora salvato',
  editGoOn: 'Continua con {title}',
  editDiscard: 'Scarta',
  editDiscardQuestion: 'Scartare ciò che hai inserito?',
  editDiscardDetail:
    'I testi e le foto che non hai salvato verranno eliminati da questo dispositivo.',

  // The editor: changes that wait
  editWaiting: { one: '{count} modifica in attesa', other: '{count} modifiche in attesa' },
  editUndoQuestion: 'Annullare questa modifica?',
  editUndoDetail: 'I testi e le foto aggiunti con la modifica verranno eliminati.',
  editAdded: 'Hai aggiunto {name}',
  editRemoved: 'Hai rimosso {name}',
  editRenamed: '{name} ora si chiama {newName}',
  editChanged: 'Modifiche per {name}: {fields}',
  editNowAvailable: '{name} ora cerca casa',
  editNowPending: 'Adozione in corso per {name}',
  editNowAdopted: '{name} ha trovato casa',
  editNowHidden: '{name} non è più visibile',
  editPageAdded: 'Hai aggiunto la pagina {title}',
  editPageChanged: 'Hai modificato la pagina {title}',
  editPageRemoved: 'Hai rimosso la pagina {title}',
  editConverted: 'Hai convertito il file Excel in dogs.csv',

  // The editor: publishing
  editPublish: 'Pubblica',
  editSending: 'Pubblicazione…',
  editBuilding:
    'Pubblicato. Il sito si sta aggiornando, ci vuole qualche minuto. Puoi chiudere questa pagina.',
  editLive: 'Le tue modifiche sono online.',
  editSent: 'Pubblicato. Il sito mostrerà le modifiche al termine della sua pipeline.',
  editLate:
    'Le tue modifiche sono al sicuro, ma il sito non le mostra ancora. Chiedi a chi lo gestisce di guardare l’ultima esecuzione della pipeline, accanto al commit più recente del repository.',
  editSeeSite: 'Vedi il sito',
  editSeeCommit: 'Vedi il commit',
  editConflictTitle: 'Anche un’altra persona ha modificato questo',
  editConflictAdvice: 'Scegli cosa tenere. Le altre tue modifiche restano come sono.',
  editConflictField: '{name}: {field}',
  editConflictMine: 'La tua versione',
  editConflictTheirs: 'La sua versione',
  editConflictRemove: 'Rimuovi dal sito',
  editConflictKeep: 'Tieni, con le sue modifiche',
  editEmpty: '(vuoto)',
  editNotNow: 'Non ora',
  editContinue: 'Continua',
  editStatusesTitle: 'Che cosa significano questi stati?',
  editStatusesAdvice:
    'Perché un cane nascosto non ricompaia mai per errore, il sito mostrerà solo i cani di cui capisce lo stato. La risposta può aspettare: il cane viene nascosto comunque.',

  // The editor: a dog's form
  editNewDog: 'Nuova scheda',
  editName: 'Nome',
  editStatus: 'Stato',
  editAvailable: 'Cerca casa',
  editPending: 'Adozione in corso',
  editAdopted: 'Ha trovato casa',
  editHidden: 'Non visibile',
  editBorn: 'Data di nascita',
  editAge: 'Età',
  editAgeHint: 'oppure «2 anni»',
  editGoodWithKids: 'Sta bene con i bambini',
  editGoodWithDogs: 'Sta bene con i cani',
  editGoodWithCats: 'Sta bene con i gatti',
  editYes: 'Sì',
  editNo: 'No',
  editNotKnown: 'Non si sa',
  editTagsHint: 'Separale con una virgola.',
  editStory: 'Storia',
  editStoryHint: 'Che carattere ha, e quale casa sarebbe adatta?',
  editVideo: 'Indirizzo del video',
  editVideoHint: 'Da YouTube o Vimeo.',
  editClips: 'Video',
  editRemoveClip: 'Rimuovi il video',
  editMore: 'Altri dettagli',
  editArrived: 'Data di arrivo',
  editBondedWith: 'Inseparabile da',
  editLink: 'Link per adottare',
  editLinkHint: 'Solo se ha un modulo o un indirizzo a parte.',
  editSave: 'Salva',
  editPreview: 'Anteprima',
  editClosePreview: 'Chiudi',
  editPreviewTile: 'Tra gli altri cani',
  editPreviewPage: 'La sua pagina',
  editHiddenPreview: 'Nessuno vedrà nulla di questo finché lo stato è «Non visibile».',
  editRemove: 'Rimuovi',
  editRemoveDog: 'Rimuovi {name}',
  editRemoveDogQuestion: 'Rimuovere {name}?',
  editRemoveDogDetail:
    'La scheda e le foto verranno eliminate. Per conservarle, imposta invece lo stato su «Ha trovato casa» o «Non visibile».',

  // The editor: photos
  editPhotos: 'Foto',
  editAddPhotos: 'Aggiungi foto',
  editTakePhoto: 'Scatta una foto',
  editAddingPhoto: 'Aggiunta della foto {number} di {total}…',
  editPhotoNumber: 'Foto {number} di {total}',
  editPhotosHint: 'La prima è la copertina. Toccane una per spostarla, rimuoverla o centrarla.',
  editMakeFirst: 'Usa come copertina',
  editMoveEarlier: 'Sposta prima',
  editMoveLater: 'Sposta dopo',
  editRemovePhoto: 'Rimuovi la foto',
  editSetFocus: 'Centra la foto con un tocco o con le frecce',
  editFocusHint: 'Tocca il muso per tenerlo nel quadrato.',
  editAutomaticFocus: 'Ripristina l’inquadratura',
  editPhotoLoading: 'Caricamento della foto…',
  editPhotoUnseen:
    'Al momento non si può mostrare questa foto. Puoi comunque spostarla o rimuoverla.',
  editNotAPicture: '{file} non è un’immagine utilizzabile.',
  editPhotoCutOff: 'Il file {file} è incompleto. Copialo di nuovo.',
  editPhotoTooLarge: '{file} è troppo grande. Scegli una copia più piccola.',
  editPhotoTwice: '{file} c’è già.',
  editPhotoNotKept: 'Il file {file} non è stato aggiunto. {reason}',
  editHeicAsItIs:
    'Questo browser non può aprire {file}, che viene inviato così com’è. Se indica il luogo dello scatto, il repository lo conserverà, anche se il sito non lo mostra mai.',
  editPhotoLost:
    'Una delle nuove foto non è più su questo dispositivo. Annulla quella modifica e aggiungila di nuovo.',

  // The editor: a page's form
  editNewPage: 'Nuova pagina',
  editPageText: 'Testo',
  editPageHint:
    'Inizia dal titolo, come «# Chi siamo». Usa ## per un sottotitolo, - per un elenco, **grassetto** e [testo](indirizzo) per un link.',
  editNoTitle: 'Inizia con un titolo, come «# Chi siamo».',
  editRemovePage: 'Rimuovi questa pagina',
  editRemovePageQuestion: 'Rimuovere la pagina {title}?',
  editRemovePageDetail: 'Sparirà dal sito e dal menu.',
  editUnsafeLink: '{target} non è un indirizzo ammesso per un link, quindi resterà testo semplice.',
  editDeadLink: 'Il link a {target} non porta da nessuna parte.',
  editRemotePicture: '{target} è su un altro sito, quindi non comparirà.',
  editMissingPicture: 'Non c’è nessuna immagine di nome {target}.',
  editBadBlock: '{target} contiene un errore e potrebbe non comparire.',
  editForeignMark: '{target} è pensato per un altro generatore di siti e non verrà mostrato.',
  editOpenComment:
    'Un commento che inizia con {target} non finisce mai, quindi nasconde il resto della pagina.',
  editBadFrontMatter:
    'Le impostazioni all’inizio non sono leggibili, quindi la pagina non verrà pubblicata.',
  editEmptyPage: 'Questa pagina non ha testo, quindi non verrà pubblicata.',
  editPageTooLarge: 'Questa pagina è troppo lunga, o i suoi elenchi hanno troppi livelli.',
  editRawHtml: '{target} è HTML e comparirà così come l’hai scritto.',

  // The editor: what is said beside a field, or stops a change
  editReadsAs: 'Il sito lo mostrerà come «{text}».',
  editNotUnderstood: 'Il sito non lo capisce e lo tralascerà.',
  editNotADate: 'Il sito non riconosce questa data e la tralascerà.',
  editNotAFocus: 'L’inquadratura di una foto non è leggibile. Tocca la foto per rifarla.',
  editNotALink:
    'Non è un indirizzo web, un’e-mail o un numero di telefono, quindi il sito lo tralascerà.',
  editNotAVideo: 'Non è un indirizzo di YouTube o Vimeo, quindi il sito lo tralascerà.',
  editNoPartner:
    'Nessun altro cane del sito si chiama {text}, quindi le pagine non saranno collegate.',
  editNoName: 'Scrivi un nome.',
  editNoPhoto: 'Aggiungi almeno una foto.',
  editFilesLeftOut: 'Non visibile sul sito',
  editClipNeedsFfmpeg:
    '{file} non viene mostrato perché l’hosting del sito non può preparare i video. Avvisa chi gestisce il sito.',
  editUnreadablePhoto:
    'La foto {number} è danneggiata o troppo grande, e il sito non può mostrarla. Rimuovila da questa scheda.',
  editUnreadableFile:
    'Il file {file} è danneggiato, troppo grande o troppo lungo, e il sito non può mostrarlo. Rimuovilo o chiedi a chi gestisce il sito.',
  editTooManyPhotos: 'Il sito non può contenere altre foto. Prima rimuovine qualcuna.',
  editDogGone:
    'Un’altra persona ha rimosso questa scheda. Annulla questa modifica per pubblicare il resto.',
  editSheetWouldBreak: 'Con questa modifica il foglio sarebbe troppo grande o illeggibile.',
  editWouldBeMisread:
    'Con questa modifica il sito farebbe confusione su {name}. Prova un altro nome, o chiedi a chi lo gestisce di guardare il foglio.',
  editOverruled:
    '{field} non si può modificare qui, perché dipende da un’altra colonna o dalle impostazioni. Chiedi a chi gestisce il sito.',
  editNotAPage: 'Il sito non può avere una pagina a questo indirizzo. Prova un altro titolo.',
  editLinkedFile: '{path} è un collegamento a un altro file, che l’editor non modifica.',
  editWorkbookFirst:
    'I cani sono in un file Excel, che l’editor non riscrive mai. Convertilo per modificarli qui.',
  editConvert: 'Converti',
  editConvertQuestion: 'Convertire il file Excel?',
  editConvertDetail:
    'Le righe vengono copiate in dogs.csv, che si apre anche con Excel. Da quel momento il sito leggerà solo il nuovo file.',

  // The editor: when something fails
  editOffline:
    'Non c’è connessione. Le modifiche restano su questo dispositivo: riprova quando hai campo.',
  editServerStopped:
    'DogVille non è in esecuzione. Le modifiche restano in questo browser. Esegui «npm start» e riprova.',
  editDeviceFull:
    'Lo spazio su questo dispositivo è finito, quindi non è stato salvato. Pubblica ciò che è in attesa o libera spazio, poi riprova.',
  editComputerFull: 'Il disco di questo computer è pieno. Libera spazio e riprova.',
  editTokenExpired:
    'Questo token è scaduto o non è corretto. Chiedine uno nuovo a chi gestisce il sito. Le modifiche sono conservate.',
  editTokenReadOnly:
    'Questo token è di sola lettura. Chiedi a chi gestisce il sito un token che possa scrivere nel repository. Le modifiche sono conservate.',
  editBranchProtected:
    'Il branch del sito è protetto, quindi l’editor non può pubblicare. Chiedi a chi lo gestisce di consentirlo. Le modifiche sono conservate.',
  editRepositoryNotFound:
    'Questo token non dà accesso al repository del sito o al suo branch. Chiedi a chi lo gestisce di controllarlo.',
  editRateLimit: {
    one: 'È stato raggiunto il limite di GitHub. Riprova tra {count} minuto. Le modifiche sono conservate.',
    other:
      'È stato raggiunto il limite di GitHub. Riprova tra {count} minuti. Le modifiche sono conservate.',
  },
  editBusy: 'Altre persone stanno pubblicando. Riprova tra un attimo.',
  editNoGit: 'Le modifiche sono salvate nella cartella. Per pubblicarle, installa git.',
  editNoRepository:
    'Le modifiche sono salvate nella cartella, che non è un repository git. Esegui lì «git init» e aggiungi un remoto, oppure pubblica con «npm run deploy».',
  editNoRemote:
    'Il repository non ha un remoto. Aggiungine uno con «git remote add origin» e il suo indirizzo, poi pubblica di nuovo.',
  editNoBranch:
    'Il repository non è su un branch. Scegline uno con «git switch», poi pubblica di nuovo.',
  editNoIdentity:
    'Git non sa chi sei. Imposta «user.name» e «user.email» con «git config», poi pubblica di nuovo.',
  editNeedsPull:
    'Il remoto ha modifiche che mancano in questa cartella. Esegui lì «git pull», poi pubblica di nuovo. Git dice: {detail}',
  editPushRefused:
    'L’invio è stato rifiutato. Controlla che «git push» funzioni nella cartella del sito, poi pubblica di nuovo. Git dice: {detail}',
  editChangedByHand: 'Non si può annullare, perché nel frattempo {path} è stato modificato a mano.',
  editSheetUnusable:
    'Il foglio dei cani non è leggibile. Chiedi a chi gestisce il sito di eseguire «npm run build», che spiega perché.',
  editSheetRowUnusable:
    'Il foglio dei cani non è leggibile dalla riga {row} in poi. Chiedi a chi gestisce il sito di eseguire «npm run build», che spiega perché.',
  editNothingNew: 'Non c’era niente di nuovo da pubblicare.',
  editCutOff: 'La pubblicazione si è interrotta. Le modifiche sono ancora qui: pubblica di nuovo.',
  editAlreadyPublished:
    'Questa modifica è già pubblicata. Per tornare indietro, ripristina il valore e pubblica di nuovo.',
  editMaybePublished:
    'Questa modifica potrebbe essere già pubblicata. Annullala quando torna la connessione.',
  editGitHubDown:
    'GitHub ha un problema (errore {status}). Le modifiche restano su questo dispositivo: riprova tra qualche minuto.',
  editNeedsPhoto: 'Manca una foto',
  editKeptBack: 'Fuori dal sito',
  editKeptBackHint:
    'Il sito non li mostra perché manca la scheda o lo stato non è chiaro. Aprine uno e scegli lo stato.',
  editHasRecord:
    '{name} ha già una scheda senza foto. Se è lo stesso cane, torna indietro e aggiungi lì le foto.',
  editFutureDate: 'Questa data è nel futuro.',
  editSameDog: '{name} ora potrebbe essere un altro cane con lo stesso nome',
  editSameDogYes: 'È lo stesso cane: applica la mia modifica',
  editSameDogNo: 'Lascia questo cane com’è',
  editNoPhotoYet: 'Senza foto, il cane non compare sul sito.',
  editFailed: 'Non ha funzionato: {detail}',
};
