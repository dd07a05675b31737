// French. A name never follows "de", which would need its vowel to be known.
// Written by a model, and not checked by a native speaker.

import type { Translation } from './types';

export const fr: Translation = {
  // Around every page
  skipToContent: 'Aller au contenu',
  siteMenu: 'Site',
  menuDogs: 'Chiens',
  menuFavourites: 'Favoris',
  menuNews: 'Actualités',
  menuMore: 'Plus',
  menuHome: 'Accueil',
  allPages: 'Toutes les pages',
  contact: 'Contact',
  donate: 'Faire un don',
  feed: 'Flux',
  saveAllButton: 'Tout enregistrer hors ligne',
  install: 'Installer',
  installHint: 'Pour installer ce site, touchez Partager, puis Sur l’écran d’accueil.',
  dismiss: 'Compris',
  pageTitle: '{page} · {site}',
  siteSummary: '{site} vous présente ses chiens.',

  // What a new site says, until its owner rewrites index.html and manifest.json
  sampleHeading: 'Bienvenue chez nos chiens',
  sampleIntro: 'Entrez dire bonjour.',
  sampleDescription: '{site} vous présente ses chiens. Retrouvez-les partout, avec ou sans réseau.',
  sampleWelcome: 'Bienvenue chez {site}',
  sampleAdoptTitle: 'Comment adopter',
  sampleAdoptChoose: 'Choisissez un chien et parlez-nous de votre foyer.',
  sampleAdoptMeet: 'Venez faire connaissance.',
  sampleAdoptHome: 'Rentrez ensemble à la maison.',
  sampleFosterTitle: 'Accueillir',
  sampleFosterText: 'Hébergez un chien le temps qu’il trouve sa famille.',
  sampleDonateText: 'Votre don paie la nourriture, l’abri et le vétérinaire.',

  // The grid
  allDogs: 'Tous les chiens',
  dogCount: { one: '{count} chien', other: '{count} chiens' },
  pages: 'Pages',
  pageOf: 'Page {page} sur {last}',
  previousPage: 'Page précédente',
  nextPage: 'Page suivante',
  noDogs: 'Aucun chien pour le moment',
  noDogsAdvice: 'Revenez bientôt découvrir les nouvelles arrivées.',

  // Search
  search: 'Chercher un chien',
  filters: 'Filtres',
  any: 'Peu importe',
  tags: 'Mots-clés',
  searching: 'Recherche…',
  clearSearch: 'Effacer',
  found: {
    none: 'Aucun chien trouvé',
    one: '{count} chien trouvé',
    other: '{count} chiens trouvés',
  },
  noMatch: 'Personne ici ne correspond',
  noMatchAdvice: 'Essayez avec moins de mots ou de filtres.',
  showAll: 'Voir tous les chiens',

  // Favourites
  favourite: 'Ajouter {name} aux favoris',
  favourites: 'Vos favoris',
  noFavourites: 'Pas encore de favoris',
  noFavouritesAdvice: 'Touchez un cœur pour garder sa fiche ici, même hors ligne.',
  favouriteRemoved: 'Fiche retirée de vos favoris',
  undo: 'Annuler',
  favouritesNotKept: 'Ce navigateur ne pourra pas garder vos favoris après votre visite.',

  // A dog
  photoOf: '{name} en photo',
  laterPhotoOf: '{name}, photo {number}',
  videoOf: '{name} en vidéo',
  laterVideoOf: '{name}, vidéo {number}',
  hasVideo: 'Avec vidéo',
  dogSummary: '{site} vous présente {name}.',
  breed: 'Race',
  sex: 'Sexe',
  born: 'Naissance',
  status: 'Statut',
  available: 'À l’adoption',
  askAbout: 'Se renseigner sur {name}',
  adopted: 'A trouvé sa famille',
  foundHome: '{name} a un nouveau foyer !',
  backToDogs: 'Retour aux chiens',
  moreDogs: 'D’autres chiens',
  previous: 'Fiche précédente',
  next: 'Fiche suivante',
  share: 'Partager',
  linkCopied: 'Lien copié',
  copyThisLink: 'Copiez ce lien : {address}',

  // On paper
  codeOf: 'Code QR de la page qui présente {name}',
  scanToMeet: 'Scannez pour découvrir {name}',
  codeNeedsUrl:
    'Pour avoir un code QR ici, indiquez l’adresse de ce site sous "url" dans dogville.json.',
  cardsTitle: 'Fiches de box',
  cardsAdvice: {
    one: '{count} fiche, pour papier A4 ou Lettre.',
    other: '{count} fiches, deux par feuille A4 ou Lettre.',
  },
  cardsNeedUrl:
    'Ces fiches n’ont pas encore de code QR. Indiquez l’adresse de ce site sous "url" dans dogville.json, puis publiez-le à nouveau.',
  noCards: 'Aucune fiche à imprimer',
  noCardsAdvice: 'Aucun chien n’attend de famille pour le moment.',
  noSuchCard: 'Cette fiche n’existe pas',
  noSuchCardAdvice: 'L’adoption a peut-être déjà eu lieu, ou l’adresse contient une erreur.',
  allCards: 'Toutes les fiches',
  onlyCardOf: 'Sa fiche seule : {name}',
  print: 'Imprimer',
  preparingCards: 'Chargement des photos…',

  // In another site's page
  embedTitle: '{site} : nos chiens',
  seeAllDogs: 'Voir tous les chiens',
  embedNoMatch: 'Aucun chien ne correspond pour le moment',

  // Finding the right dog
  age: 'Âge',
  agePuppy: 'Chiot',
  ageYoung: 'Jeune',
  ageAdult: 'Adulte',
  ageSenior: 'Senior',
  bornInMonth: 'Naissance en {month}',
  bornInYear: 'Naissance en {year}',
  roughAge: 'Environ {age}',
  size: 'Taille',
  sizeSmall: 'Petite',
  sizeMedium: 'Moyenne',
  sizeLarge: 'Grande',
  sizeExtraLarge: 'Très grande',
  sexMale: 'Mâle',
  sexFemale: 'Femelle',
  goodWith: 'Ententes',
  kids: 'Enfants',
  dogs: 'Chiens',
  cats: 'Chats',
  goodWithKids: 'S’entend avec les enfants',
  goodWithDogs: 'S’entend avec les chiens',
  goodWithCats: 'S’entend avec les chats',
  notGoodWithKids: 'Cherche un foyer sans enfants',
  notGoodWithDogs: 'Cherche un foyer sans autre chien',
  notGoodWithCats: 'Cherche un foyer sans chats',
  unknownWithKids: 'Entente enfants inconnue',
  unknownWithDogs: 'Entente chiens inconnue',
  unknownWithCats: 'Entente chats inconnue',
  bondedWith: 'Forme un duo avec {name}',
  bondedAdvice: 'À adopter ensemble.',
  pending: 'Adoption en cours',
  spokenFor: 'Une famille s’est déjà proposée pour {name}, mais tout peut encore changer.',
  arrivedOn: 'Avec nous depuis le {date}',
  photographedOn: 'Photo prise le {date}',
  watch: 'Voir {name} en vidéo',
  wantHomes: {
    one: '{count} chien cherche une famille',
    other: '{count} chiens cherchent une famille',
  },
  haveHomes: {
    one: '{count} chien a trouvé une famille',
    other: '{count} chiens ont trouvé une famille',
  },
  alsoHaveHomes: { one: '{count} adoption', other: '{count} adoptions' },
  happyTails: 'Belles histoires',
  happyTailsIntro: 'Ces chiens ont trouvé leur famille.',
  noHappyTails: 'Pas encore de belle histoire',
  noHappyTailsAdvice: 'La première pourrait être la vôtre.',

  // What a visitor may type into the search. en.ts explains each list.
  termsForDogs: 'chien chienne toutou congénère',
  termsForCats: 'chat chatte',
  termsForRabbits: 'lapin lapine',
  termsForKids: 'enfant',
  termsForPuppy: 'chiot',
  termsForKitten: 'chaton chatonne',
  termsForBaby: 'bébé',
  termsForYoung: 'jeune junior',
  termsForAdult: 'adulte',
  termsForSenior: 'senior âgé vieux vieil vieille',
  termsForMale: 'mâle',
  termsForFemale: 'femelle chienne chatte',
  termsForSmall: 'petit mini',
  termsForMedium: 'moyen moyenne',
  termsForLarge: 'grand gros grosse',
  termsForExtraLarge: 'très-grand géant xl',
  termsForAvailable: 'disponible adoptable',
  termsForPending: 'réservé',
  termsForAdopted: 'adopté',
  termsForFoster: 'accueil famille-d’accueil fa',
  termsForSponsor: 'parrainer parrainage',
  termsForWith: 'avec ok aime compatible entente j’ai nous-avons mon mes',
  termsForFriendly: 'sociable gentil gentille',
  termsForNo: 'pas sans ni non jamais aucun peur',
  termsForFree: 'free',
  termsForAnd: 'et ou',
  termsForUnder: 'moins-de moins-d',
  termsForUpTo: 'jusqu’à maximum au-plus ou-moins',
  termsForOver: 'plus-de plus-d au-moins à-partir-de ou-plus et-plus',
  termsForYears: 'an ans année',
  termsForMonths: 'mois',
  termsForWeeks: 'semaine',
  termsForNumbers: 'un deux trois quatre cinq six sept huit neuf dix onze douze',
  termsForFiller:
    'une le la les l de d des du à au aux en je j nous qui que s se n ne est pour mais très trop cherche recherche veux voudrais adopter bon bonne bien entend entende autre taille âge entre maison famille vivre animal',
  termsForAffixes: '-s -e -es -x',

  // Other animals, fostering and happy tails
  species: 'Animal',
  speciesDog: 'Chien',
  speciesCat: 'Chat',
  speciesRabbit: 'Lapin',
  speciesOther: 'Autre',
  ageKitten: 'Chaton',
  ageBaby: 'Bébé',
  listing: 'Situation',
  needsFoster: 'Cherche un accueil',
  comingSoon: 'Bientôt disponible',
  courtesyPost: 'Pour un tiers',
  sponsorOnly: 'Parrainage seul',
  fosterDog: 'Accueillir {name}',
  sponsorDog: 'Parrainer {name}',
  fee: 'Frais d’adoption',
  weight: 'Poids',
  adoptedOn: 'Adoption le {date}',
  earlierStory: 'Son histoire avant l’adoption',
  editAdoptedOn: 'Date d’adoption',
  editHappyTail: 'Belle histoire',
  editHappyTailHint: 'Comment se passe sa nouvelle vie ? Ce texte paraît après l’adoption.',
  editPlainListing: 'À l’adoption',
  searchAnimals: 'Chercher un animal',
  showAllAnimals: 'Voir tous les animaux',
  animalCount: { one: '{count} animal', other: '{count} animaux' },
  animalsFound: {
    none: 'Aucun animal trouvé',
    one: '{count} animal trouvé',
    other: '{count} animaux trouvés',
  },
  animalsWantHomes: {
    one: '{count} animal cherche une famille',
    other: '{count} animaux cherchent une famille',
  },
  animalsHaveHomes: {
    one: '{count} animal a trouvé une famille',
    other: '{count} animaux ont trouvé une famille',
  },

  // What the search understood, and what else to try
  moreUnknown: '{answer} : {number} de plus',
  dropWish: 'Retirer « {wish} » pour en voir {number}',
  notWish: 'Pas « {wish} »',
  ageUnder: 'Moins de {age}',
  ageOver: '{age} ou plus',

  // Applying
  applyFor: 'Demander à adopter {name}',
  subject: 'Question sur {name}',
  ownSubject: '{subject} : {name}',
  needsConnection: 'Connexion nécessaire',
  applyLater:
    'Le formulaire demande une connexion. Gardez {name} près de vous en attendant le retour du réseau.',
  keepAsFavourite: 'Garder en favori',
  emailInstead: 'Écrire un e-mail',
  askAboutAll: {
    one: 'Se renseigner sur {count} chien',
    other: 'Se renseigner sur {count} chiens',
  },
  copyMessage: {
    one: 'Copier un message sur {count} chien',
    other: 'Copier un message sur {count} chiens',
  },
  messageOpening: {
    one: 'Bonjour, j’aimerais en savoir plus sur {count} de vos chiens :',
    other: 'Bonjour, j’aimerais en savoir plus sur {count} de vos chiens :',
  },
  messageCopied: 'Le message est copié. Collez-le là où vous nous écrivez.',
  messageToCopy: 'Un message à copier',

  // The viewer
  viewer: 'Visionneuse de photos',
  closeViewer: 'Fermer',
  zoom: 'Agrandir',
  previousPhoto: 'Photo précédente',
  nextPhoto: 'Photo suivante',
  photoFailed: 'Impossible de charger cette photo.',

  // When there is no page to show
  loadFailed: 'Impossible de charger les chiens',
  loadFailedAdvice: 'Vérifiez votre connexion, puis réessayez.',
  tryAgain: 'Réessayer',
  offlineTitle: 'Cette page demande une connexion',
  offlineAdvice: 'Elle n’est pas enregistrée sur cet appareil, mais les chiens, si.',
  notFound: 'Page introuvable',
  notFoundAdvice:
    'Nous avons flairé partout. Elle a peut-être déménagé, ou trouvé un nouveau foyer.',
  badRequest: 'Cette adresse semble incorrecte',
  badRequestAdvice: 'Vérifiez le lien, ou repartez de la liste des chiens.',
  seeTheDogs: 'Voir les chiens',

  // Offline
  youAreOffline: 'Vous êtes hors ligne',
  newVersion: 'Une nouvelle version est prête',
  reload: 'Actualiser',
  storageFull:
    'Cet appareil manque de place : tout n’est pas enregistré hors ligne. Libérez de l’espace et revenez.',

  saveAllIntro:
    'Gardez tous les chiens et leurs photos sur cet appareil, pour les endroits sans réseau.',
  saveAllInstallFirst:
    'Sur iPhone ou iPad, ajoutez d’abord ce site à l’écran d’accueil et enregistrez depuis celui-ci. L’application installée a son propre stockage.',
  saveAllMeasuring: 'Calcul de la taille…',
  saveAllProgress: 'Déjà enregistré',
  saveAllStart: 'Tout enregistrer',
  saveAllCancel: 'Annuler',
  saveAllRemove: 'Retirer les photos enregistrées',
  saveAllClose: 'Fermer',
  saveAllUnavailable:
    'L’enregistrement est indisponible pour le moment. Actualisez la page et réessayez.',

  saveAllSize: 'Il faut {total}.',
  saveAllSaving: 'Enregistrement : {saved} sur {total}.',
  saveAllWaiting: 'Enregistré : {saved} sur {total}. Le reste suivra dès que possible.',
  saveAllRefused:
    'Enregistré : {saved} sur {total}. L’hébergeur de ce site ne permet pas de garder le reste.',
  saveAllAdopted: 'Enregistrer aussi ceux qui ont trouvé un foyer ({total})',
  saveAllVideos: 'Enregistrer aussi les vidéos ({total})',
  saveAllDone:
    'Tout est enregistré ({total}). Les nouveaux chiens s’ajoutent à chaque visite en ligne.',

  // News and notifications
  newsTitle: 'Actualités',
  newsDescription: '{site} : nouveaux chiens et autres nouvelles.',
  newsNeedsScripts: 'Les actualités ont besoin de JavaScript.',
  loadingPosts: 'Chargement des actualités…',
  noPosts: 'Pas encore d’actualités.',
  postsUnavailable: 'Impossible de charger ces actualités. Vérifiez votre connexion.',
  seeTheDog: 'Voir sa fiche',
  latestPosts: 'Récentes',
  earlierMonths: 'Mois précédents',

  // Posts, events and drives
  allNews: 'Toutes les actualités',
  dogsInPost: 'Dans cet article',
  eventsTitle: 'Événements',
  eventsDescription: 'Où rencontrer les chiens de {site}.',
  allEvents: 'Tous les événements',
  noEvents: 'Aucun événement n’est prévu pour le moment.',
  eventEnded: 'Cet événement est terminé.',
  showOnMap: 'Voir sur la carte',
  addToCalendar: 'Ajouter au calendrier',
  addAllToCalendar: 'Tout ajouter au calendrier',
  dogsAtEvent: 'Qui vous pourrez rencontrer',
  goalProgress: '{raised} collectés sur {goal}',
  goalReached: 'Notre objectif est atteint. Merci !',
  embedSource: 'Chargé depuis {host}',
  embedOpen: 'Ouvrir sur {host}',
  embedOffline: 'Une connexion est nécessaire. Réessayez quand vous en aurez une.',

  notifyMe: 'Me prévenir',

  // Beside that switch, in each of its states
  notifyOff: 'Désactivé. Activez pour ne manquer aucune arrivée.',
  notifyOn: 'Activé. Nous vous préviendrons à chaque arrivée.',
  notifyStarting: 'Activation…',
  notifyWaiting: 'Pas encore activé. Ce sera fait au retour de la connexion.',
  notifyBlocked:
    'Les notifications sont bloquées. Autorisez-les pour ce site dans les réglages du navigateur.',
  notifyUnsupported: 'Ce navigateur ne prend pas en charge les notifications.',
  notifyInstallFirst:
    'Installez d’abord ce site : touchez Partager, puis Sur l’écran d’accueil. Ouvrez-le depuis là pour activer.',
  notifyFull: 'Désactivé. Ce site ne peut plus accepter d’abonnements pour le moment.',
  notifyUnavailable: 'Désactivé. Ce site n’envoie pas de notifications pour le moment.',
  notifyFailed:
    'Désactivé. Ce navigateur n’a pas pu configurer les notifications. Réessayez plus tard.',

  someNews: 'Il y a du nouveau. Touchez pour lire.',
  newDogTitle: '{name} vient d’arriver',
  newDogsTitle: {
    one: '{count} nouveau chien vient d’arriver',
    other: '{count} nouveaux chiens viennent d’arriver',
  },
  meetDogs: 'Venez rencontrer {names}.',
  moreNames: { one: '{count} autre', other: '{count} autres' },

  // The editor: its frame, and signing in
  editTitle: 'Éditeur',
  editAppName: 'Éditeur · {site}',
  editNeedsScripts: 'L’éditeur a besoin de JavaScript.',
  editBack: 'Retour à la liste',
  editCancel: 'Annuler',
  editDone: 'Terminé',
  editCannotStart: 'L’éditeur ne peut pas démarrer',
  editInFrame: 'Il ne fonctionne pas dans une autre page. Ouvrez-le dans son propre onglet.',
  editWelcome: 'Bienvenue',
  editSignInAdvice:
    'Collez le jeton que la personne responsable du site vous a donné, ou scannez son code de connexion avec ce téléphone.',
  editToken: 'Jeton',
  editNoToken: 'Collez ici le jeton ou le lien de connexion.',
  editSignIn: 'Se connecter',
  editOtherToken: 'Utiliser un autre jeton',
  editThisDevice: 'Partager l’accès ou se déconnecter',
  editOtherPhone: 'Connecter un autre téléphone',
  editOtherPhoneAdvice:
    'Affichez un code pour un autre de vos appareils. Il recevra votre jeton et votre nom.',
  editShowCode: 'Afficher le code QR',
  editCodeLabel: 'Code QR qui connecte un téléphone',
  editCodeWarning:
    'Avec ce code, on peut modifier le site et lire toutes ses données, même privées. Ne le montrez qu’à des personnes de confiance.',
  editCopyLink: 'Copier le lien',
  editSignOutTitle: 'Vous avez fini avec cet appareil ?',
  editSignOutAdvice: 'La déconnexion en efface le jeton et les données des chiens.',
  editSignOut: 'Se déconnecter',
  editSignOutQuestion: 'Se déconnecter sans publier ?',
  editSignOutLoses: {
    one: '{count} modification n’est que sur cet appareil et sera supprimée.',
    other: '{count} modifications ne sont que sur cet appareil et seront supprimées.',
  },

  // The editor: its lists
  editSections: 'Que modifier',
  editDogs: 'Chiens',
  editPages: 'Pages',
  editAddDog: 'Ajouter un chien',
  editAddPage: 'Ajouter une page',
  editNoDogs: 'Pas encore de chiens. Un nom et une photo suffisent pour commencer.',
  editNoPages:
    'Pas encore de pages. La plupart des refuges commencent par « Qui sommes-nous » et « Comment adopter ».',
  editShowMore: 'Voir plus de chiens',
  editLoading: 'Chargement des chiens…',
  editWorkingOffline:
    'Pas de connexion. Continuez : vos modifications restent sur cet appareil jusqu’à leur publication.',
  editFirstVisitOffline: 'Il n’y a pas de connexion, et l’éditeur en a besoin la première fois.',
  editUnsaved: 'Pas encore enregistré',
  editGoOn: 'Reprendre {title}',
  editDiscard: 'Abandonner',
  editDiscardQuestion: 'Abandonner votre saisie ?',
  editDiscardDetail: 'Les textes et photos non enregistrés seront supprimés de cet appareil.',

  // The editor: changes that wait
  editWaiting: {
    one: '{count} modification en attente',
    other: '{count} modifications en attente',
  },
  editUndoQuestion: 'Annuler cette modification ?',
  editUndoDetail: 'Les textes et photos ajoutés avec elle seront supprimés.',
  editAdded: 'Vous avez ajouté {name}',
  editRemoved: 'Vous avez retiré {name}',
  editRenamed: '{name} s’appelle maintenant {newName}',
  editChanged: 'Modifications pour {name} : {fields}',
  editNowAvailable: '{name} est maintenant à l’adoption',
  editNowPending: 'Adoption en cours pour {name}',
  editNowAdopted: '{name} a trouvé sa famille',
  editNowHidden: '{name} n’apparaît plus sur le site',
  editPageAdded: 'Page {title} ajoutée',
  editPageChanged: 'Page {title} modifiée',
  editPageRemoved: 'Page {title} retirée',
  editConverted: 'Classeur converti en dogs.csv',

  // The editor: publishing
  editPublish: 'Publier',
  editSending: 'Publication…',
  editBuilding:
    'Publié. Le site se met à jour, ce qui prend quelques minutes. Vous pouvez fermer cette page.',
  editLive: 'Vos modifications sont en ligne.',
  editSent: 'Publié. Le site affichera vos modifications à la fin de son déploiement.',
  editLate:
    'Vos modifications sont en sécurité, mais le site ne les affiche toujours pas. Demandez à la personne responsable de regarder le dernier déploiement, à côté du commit le plus récent du dépôt.',
  editSeeSite: 'Voir le site',
  editSeeCommit: 'Voir le commit',
  editConflictTitle: 'Quelqu’un d’autre a aussi modifié ceci',
  editConflictAdvice: 'Choisissez quoi garder. Vos autres modifications restent telles quelles.',
  editConflictField: '{name} : {field}',
  editConflictMine: 'Votre version',
  editConflictTheirs: 'Sa version',
  editConflictRemove: 'Retirer du site',
  editConflictKeep: 'Garder, avec ses modifications',
  editEmpty: '(vide)',
  editNotNow: 'Plus tard',
  editContinue: 'Continuer',
  editStatusesTitle: 'Que signifient ces statuts ?',
  editStatusesAdvice:
    'Pour qu’un chien masqué ne réapparaisse jamais par erreur, le site ne montrera que les chiens dont il comprend le statut. La réponse peut attendre : le chien est masqué dans tous les cas.',

  // The editor: a dog's form
  editNewDog: 'Nouvelle fiche',
  editName: 'Nom',
  editStatus: 'Statut',
  editAvailable: 'À l’adoption',
  editPending: 'Adoption en cours',
  editAdopted: 'A trouvé sa famille',
  editHidden: 'Non visible',
  editBorn: 'Date de naissance',
  editAge: 'Âge',
  editAgeHint: 'ou « 2 ans »',
  editGoodWithKids: 'S’entend avec les enfants',
  editGoodWithDogs: 'S’entend avec les chiens',
  editGoodWithCats: 'S’entend avec les chats',
  editYes: 'Oui',
  editNo: 'Non',
  editNotKnown: 'On ne sait pas',
  editTagsHint: 'Séparez-les par des virgules.',
  editStory: 'Histoire',
  editStoryHint: 'Quel est son caractère, et quel foyer lui conviendrait ?',
  editVideo: 'Adresse de la vidéo',
  editVideoHint: 'Sur YouTube ou Vimeo.',
  editClips: 'Vidéos',
  editRemoveClip: 'Retirer la vidéo',
  editMore: 'Plus de détails',
  editArrived: 'Date d’arrivée',
  editBondedWith: 'En duo avec',
  editLink: 'Lien pour adopter',
  editLinkHint: 'Seulement si cette fiche a son propre formulaire ou sa propre adresse.',
  editSave: 'Enregistrer',
  editPreview: 'Aperçu',
  editClosePreview: 'Fermer',
  editPreviewTile: 'Parmi les autres chiens',
  editPreviewPage: 'Sa propre page',
  editHiddenPreview: 'Personne ne verra rien de tout cela tant que le statut est « Non visible ».',
  editRemove: 'Retirer',
  editRemoveDog: 'Retirer {name}',
  editRemoveDogQuestion: 'Retirer {name} ?',
  editRemoveDogDetail:
    'Sa fiche et ses photos seront supprimées. Pour les garder, choisissez plutôt le statut « A trouvé sa famille » ou « Non visible ».',

  // The editor: photos
  editPhotos: 'Photos',
  editAddPhotos: 'Ajouter des photos',
  editTakePhoto: 'Prendre une photo',
  editAddingPhoto: 'Ajout de la photo {number} sur {total}…',
  editPhotoNumber: 'Photo {number} sur {total}',
  editPhotosHint:
    'La première sert de couverture. Touchez une photo pour la déplacer, la retirer ou la cadrer.',
  editMakeFirst: 'Mettre en couverture',
  editMoveEarlier: 'Avancer',
  editMoveLater: 'Reculer',
  editRemovePhoto: 'Retirer la photo',
  editSetFocus: 'Cadrez d’un toucher ou avec les flèches',
  editFocusHint: 'Touchez sa tête pour la garder dans le carré.',
  editAutomaticFocus: 'Réinitialiser le cadrage',
  editPhotoLoading: 'Chargement de la photo…',
  editPhotoUnseen:
    'Impossible d’afficher cette photo pour le moment. Vous pouvez quand même la déplacer ou la retirer.',
  editNotAPicture: '{file} n’est pas une image utilisable.',
  editPhotoCutOff: 'Le fichier {file} est incomplet. Copiez-le à nouveau.',
  editPhotoTooLarge: 'Le fichier {file} est trop lourd. Choisissez une copie plus petite.',
  editPhotoTwice: '{file} est déjà là.',
  editPhotoNotKept: 'Le fichier {file} n’a pas été ajouté. {reason}',
  editHeicAsItIs:
    'Ce navigateur ne peut pas ouvrir {file}, qui part donc tel quel. S’il indique le lieu de la prise de vue, le dépôt le conservera, même si le site ne l’affiche jamais.',
  editPhotoLost:
    'Une des nouvelles photos n’est plus sur cet appareil. Annulez cette modification et ajoutez la photo à nouveau.',

  // The editor: a page's form
  editNewPage: 'Nouvelle page',
  editPageText: 'Texte',
  editPageHint:
    'Commencez par le titre, comme « # Qui sommes-nous ». Utilisez ## pour un intertitre, - pour une liste, **gras**, et [texte](adresse) pour un lien.',
  editNoTitle: 'Commencez par un titre, comme « # Qui sommes-nous ».',
  editRemovePage: 'Retirer cette page',
  editRemovePageQuestion: 'Retirer la page {title} ?',
  editRemovePageDetail: 'Elle disparaîtra du site et de son menu.',
  editUnsafeLink:
    '{target} n’est pas une adresse permise pour un lien, et restera du texte simple.',
  editDeadLink: 'Le lien vers {target} ne mène nulle part.',
  editRemotePicture: '{target} se trouve sur un autre site et ne s’affichera pas.',
  editMissingPicture: 'Aucune image ne s’appelle {target}.',
  editBadBlock: '{target} contient une erreur et risque de ne pas s’afficher.',
  editForeignMark: '{target} est destiné à un autre générateur de sites et ne sera pas affiché.',
  editOpenComment:
    'Un commentaire qui commence par {target} ne se termine pas et masque le reste de la page.',
  editBadFrontMatter: 'Les réglages du début sont illisibles, donc cette page ne sera pas publiée.',
  editEmptyPage: 'Cette page n’a pas de texte et ne sera pas publiée.',
  editPageTooLarge: 'Cette page est trop longue, ou ses listes ont trop de niveaux.',
  editRawHtml: '{target} est du HTML, et s’affichera tel que vous l’avez tapé.',

  // The editor: what is said beside a field, or stops a change
  editReadsAs: 'Le site affichera « {text} ».',
  editNotUnderstood: 'Le site ne comprend pas ceci et ne l’affichera pas.',
  editNotADate: 'Le site ne reconnaît pas cette date et ne l’affichera pas.',
  editNotAFocus: 'Le cadrage d’une photo est illisible. Touchez la photo pour le refaire.',
  editNotALink:
    'Ce n’est ni une adresse web, ni un e-mail, ni un numéro de téléphone : le site ne l’affichera pas.',
  editNotAVideo: 'Ce n’est pas une adresse YouTube ou Vimeo : le site ne l’affichera pas.',
  editNoPartner:
    'Aucun autre chien du site ne s’appelle {text} : leurs pages ne seront pas reliées.',
  editSettings: 'Réglages',
  editSettingsChanged: 'Réglages modifiés : {fields}',
  editSiteName: 'Nom du site',
  editIcon: 'Icône',
  editChooseIcon: 'Choisir une image',
  editColour: 'Couleur',
  editColourHint:
    'Les liens et les boutons en prennent une nuance lisible en clair comme en sombre.',
  editContactLink: 'Lien de contact',
  editDonateLink: 'Lien pour les dons',
  editApplyLink: 'Formulaire d’adoption',
  editFosterLink: 'Formulaire de famille d’accueil',
  editSiteLinkHint: 'Indiquez une adresse web, une adresse e-mail ou une page comme /don/.',
  editSocialLinks: 'Réseaux sociaux',
  editSocialHint: 'Indiquez une adresse web par ligne, commençant par https://.',
  editFooter: 'Pied de page',
  editFooterHint:
    'Il figure en bas de chaque page, avec votre adresse et votre numéro d’association, par exemple.',
  editMenuOrder: 'Ordre du menu',
  editMoveUp: 'Monter {name}',
  editMoveDown: 'Descendre {name}',
  editBadSetting: 'Le site ne peut pas utiliser ceci : {field}.',
  editAddLittermate: 'Ajouter un chiot de la portée',
  editLittermateOf: 'De la portée de {name}',
  editLitterHint:
    'La fiche de {name} est enregistrée. Ce que la portée a en commun est déjà rempli plus bas.',
  editAddHomePhoto: 'Ajouter une photo du nouveau foyer',
  editOpenDogPage: 'Voir la page',
  editKennelCard: 'Fiche de box',
  editCaption: 'Légende',
  editCaptionMeet: 'Voici {name} !',
  editCaptionAdopted: '{name} a trouvé une famille !',
  editSaveAndCopy: 'Enregistrer et copier',
  editSavedAndCopied: 'L’image est enregistrée et la légende est copiée.',
  editSavedNotCopied: 'L’image est enregistrée. Copiez la légende depuis le champ.',
  editShareNoPhoto:
    'La photo n’a pas pu être chargée et manque donc à l’image. Réessayez avec une connexion.',
  editNoName: 'Donnez-lui un nom.',
  editNoPhoto: 'Ajoutez au moins une photo.',
  editFilesLeftOut: 'Absent du site',
  editClipNeedsFfmpeg:
    '{file} n’est pas affiché, car l’hébergeur du site ne peut pas préparer les vidéos. Prévenez la personne responsable.',
  editUnreadablePhoto:
    'La photo {number} est abîmée ou trop lourde, et le site ne peut pas l’afficher. Retirez-la de cette fiche.',
  editUnreadableFile:
    'Le fichier {file} est abîmé, trop lourd ou trop long, et le site ne peut pas l’afficher. Retirez-le, ou voyez avec la personne responsable.',
  editTooManyPhotos: 'Le site ne peut pas contenir plus de photos. Retirez-en d’abord.',
  editDogGone:
    'Quelqu’un d’autre a retiré cette fiche. Annulez cette modification pour publier le reste.',
  editSheetWouldBreak: 'Avec cette modification, le tableau serait trop gros ou illisible.',
  editWouldBeMisread:
    'Avec cette modification, le site se tromperait sur {name}. Essayez un autre nom, ou demandez à la personne responsable de regarder le tableau.',
  editOverruled:
    'Le champ {field} ne peut pas être modifié ici : une autre colonne ou les réglages du site en décident. Voyez avec la personne responsable.',
  editNotAPage: 'Le site ne peut pas avoir de page à cette adresse. Essayez un autre titre.',
  editLinkedFile: '{path} est un lien vers un autre fichier, que l’éditeur ne modifie pas.',
  editWorkbookFirst:
    'Les chiens sont dans un classeur Excel, que l’éditeur ne réécrit jamais. Convertissez-le pour les modifier ici.',
  editConvert: 'Convertir',
  editConvertQuestion: 'Convertir le classeur ?',
  editConvertDetail:
    'Ses lignes sont copiées dans dogs.csv, qu’Excel ouvre aussi. Le site lira ensuite ce fichier, et non plus le classeur.',

  // The editor: when something fails
  editOffline:
    'Il n’y a pas de connexion. Vos modifications restent sur cet appareil : réessayez quand vous aurez du réseau.',
  editServerStopped:
    'DogVille n’est pas lancé. Vos modifications restent dans ce navigateur. Lancez « npm start », puis réessayez.',
  editDeviceFull:
    'Cet appareil manque de place : ceci n’a pas été enregistré. Publiez ce qui attend ou libérez de l’espace, puis réessayez.',
  editComputerFull: 'Le disque de cet ordinateur est plein. Libérez de l’espace, puis réessayez.',
  editTokenExpired:
    'Ce jeton a expiré ou est incorrect. Demandez-en un nouveau à la personne responsable. Vos modifications sont conservées.',
  editTokenReadOnly:
    'Ce jeton est en lecture seule. Demandez à la personne responsable un jeton qui peut écrire dans le dépôt. Vos modifications sont conservées.',
  editBranchProtected:
    'La branche du site est protégée : l’éditeur ne peut pas y publier. Demandez à la personne responsable de l’autoriser. Vos modifications sont conservées.',
  editRepositoryNotFound:
    'Ce jeton ne donne pas accès au dépôt du site ou à sa branche. Demandez à la personne responsable de le vérifier.',
  editRateLimit: {
    one: 'La limite de GitHub est atteinte. Réessayez dans {count} minute. Vos modifications sont conservées.',
    other:
      'La limite de GitHub est atteinte. Réessayez dans {count} minutes. Vos modifications sont conservées.',
  },
  editBusy: 'D’autres personnes publient en ce moment. Réessayez dans un instant.',
  editNoGit:
    'Vos modifications sont enregistrées dans le dossier. Pour les publier, installez git.',
  editNoRepository:
    'Vos modifications sont enregistrées dans le dossier, qui n’est pas un dépôt git. Lancez-y « git init » et ajoutez un dépôt distant, ou publiez avec « npm run deploy ».',
  editNoRemote:
    'Il n’y a pas de dépôt distant. Ajoutez-en un avec « git remote add origin » et son adresse, puis publiez à nouveau.',
  editNoBranch:
    'Le dépôt n’est sur aucune branche. Choisissez-en une avec « git switch », puis publiez à nouveau.',
  editNoIdentity:
    'Git ne sait pas qui vous êtes. Définissez « user.name » et « user.email » avec « git config », puis publiez à nouveau.',
  editNeedsPull:
    'Le dépôt distant a des modifications qui manquent à ce dossier. Lancez-y « git pull », puis publiez à nouveau. Git indique : {detail}',
  editPushRefused:
    'L’envoi a été refusé. Vérifiez que « git push » fonctionne dans le dossier du site, puis publiez à nouveau. Git indique : {detail}',
  editChangedByHand: 'Impossible d’annuler : {path} a été modifié à la main depuis.',
  editSheetUnusable:
    'Le tableau des chiens est illisible. Demandez à la personne responsable de lancer « npm run build », qui dira pourquoi.',
  editSheetRowUnusable:
    'Le tableau des chiens est illisible à partir de la ligne {row}. Demandez à la personne responsable de lancer « npm run build », qui dira pourquoi.',
  editNothingNew: 'Il n’y avait rien de nouveau à publier.',
  editCutOff:
    'La publication a été interrompue. Vos modifications sont conservées : publiez à nouveau.',
  editAlreadyPublished:
    'Cette modification est déjà publiée. Pour revenir en arrière, refaites-la en sens inverse et publiez.',
  editMaybePublished:
    'Cette modification est peut-être déjà publiée. Annulez-la quand la connexion sera revenue.',
  editGitHubDown:
    'GitHub rencontre un problème (erreur {status}). Vos modifications restent sur cet appareil : réessayez dans quelques minutes.',
  editNeedsPhoto: 'Photo manquante',
  editKeptBack: 'Hors du site',
  editKeptBackHint:
    'Le site ne les affiche pas, car la fiche manque ou son statut n’est pas clair. Ouvrez-en un et choisissez son statut.',
  editHasRecord:
    '{name} a déjà une fiche sans photo. S’il s’agit du même chien, revenez en arrière et ajoutez-y les photos.',
  editFutureDate: 'Cette date est dans le futur.',
  editSameDog: '{name} est peut-être maintenant un autre chien du même nom',
  editSameDogYes: 'C’est le même chien : appliquer ma modification',
  editSameDogNo: 'Laisser ce chien tel quel',
  editNoPhotoYet: 'Sans photo, le chien n’apparaît pas sur le site.',
  editFailed: 'Cela n’a pas fonctionné : {detail}',
  editInvite: 'Inviter un bénévole',
  editInviteAdvice:
    'La personne responsable du site crée un jeton par personne. On voit ainsi qui a modifié quoi, et chaque jeton se révoque séparément.',
  editInviteName: 'Son nom',
  editInviteNoName: 'Saisissez d’abord son nom.',
  editInviteSteps:
    'Sur GitHub, vérifiez que « Resource owner » est {owner}. Choisissez « Only select repositories » et {repository}, avec « Contents: Read and write ». Générez le jeton et collez-le ci-dessous.',
  editMakeToken: 'Créer un jeton sur GitHub',
  editMakeLink: 'Créer son lien',
  editTokenInUse:
    'Ce jeton est déjà utilisé. Créez-en un autre, pour pouvoir le révoquer séparément.',
  editInviteRefused:
    'Ce jeton ne peut pas modifier {repository}. Vérifiez ses réglages. Une organisation doit parfois l’approuver d’abord.',
  editInviteReady: 'Connexion pour {name}',
  editRevoke:
    'Pour retirer un accès, supprimez sur GitHub le jeton au nom de la personne. Les autres gardent le leur.',
  editSeeTokens: 'Voir vos jetons',
  editSignInHere: 'Se connecter sur cet appareil',
  editYourName: 'Votre nom',
  editYourNameHint: 'L’historique l’affiche à côté de ce que vous publiez.',
  editGitHubSaid: 'GitHub a répondu : {reason}',
  editHistory: 'Historique',
  editHistoryLoading: 'Chargement des modifications…',
  editNeedsConnection: 'Il faut une connexion pour cela.',
  editEarlier: 'Afficher les modifications précédentes',
  editPutBack: 'Rétablir',
  editPutBackQuestion: 'Rétablir l’état précédent ?',
  editPutBackDetail: 'Cette modification attendra dans la liste jusqu’à sa publication.',
  editOfferedAgain: '{name} sera de nouveau à l’adoption.',
  editLaterKept: 'Modifié depuis, et laissé tel quel : {fields}',
  editChangedSince: 'Cela a changé depuis, et reste donc tel quel.',
  editRestored: 'Retour de {name} ({status})',
  editFileAdded: 'Fichier {path} ajouté',
  editFileChanged: 'Fichier {path} modifié',
  editFileRemoved: 'Fichier {path} supprimé',
  editByHand: 'Modifié en dehors de l’éditeur',
  editOverwritten: 'Un autre programme a écrasé cette modification. Refaites-la ou annulez-la.',
  editRedo: 'La refaire',
  editNoCommit:
    'Le dépôt n’a pas encore de commit. Lancez « git add --all » et « git commit -m Start » dans le dossier du site, puis publiez à nouveau.',
  editBuildFailed:
    'Le site ne peut ni afficher ni publier vos modifications tant que ceci n’est pas corrigé : {detail}',
};
