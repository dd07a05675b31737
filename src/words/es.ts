// Spanish, with the informal "tú".
// Written by a model, and not checked by a native speaker.

import type { Translation } from './types';

export const es: Translation = {
  // Around every page
  skipToContent: 'Saltar al contenido',
  siteMenu: 'Sitio',
  menuDogs: 'Perros',
  menuFavourites: 'Favoritos',
  menuNews: 'Noticias',
  menuMore: 'Más',
  menuHome: 'Inicio',
  allPages: 'Todas las páginas',
  contact: 'Contacto',
  donate: 'Donar',
  feed: 'Canal de noticias',
  saveAllButton: 'Guardar todo para usar sin conexión',
  install: 'Instalar',
  installHint: 'Para instalar este sitio, toca Compartir y luego Añadir a pantalla de inicio.',
  dismiss: 'Entendido',
  pageTitle: '{page} · {site}',
  siteSummary: 'Conoce a los perros de {site}.',

  // What a new site says, until its owner rewrites index.html and manifest.json
  sampleHeading: 'Te damos la bienvenida a la casa de los perros',
  sampleIntro: 'Pasa a saludar.',
  sampleDescription: 'Conoce a los perros de {site}. Míralos donde quieras, con o sin cobertura.',
  sampleWelcome: 'Te damos la bienvenida a {site}',
  sampleAdoptTitle: 'Cómo adoptar',
  sampleAdoptChoose: 'Elige un perro y háblanos de tu hogar.',
  sampleAdoptMeet: 'Ven a conocerlo.',
  sampleAdoptHome: 'Llévalo a casa.',
  sampleFosterTitle: 'Acoger',
  sampleFosterText: 'Dale a un perro un lugar donde quedarse hasta que encuentre a su familia.',
  sampleDonateText: 'Tu donativo paga comida, refugio y veterinario.',

  // The grid
  allDogs: 'Todos los perros',
  dogCount: { one: '{count} perro', other: '{count} perros' },
  pages: 'Páginas',
  pageOf: 'Página {page} de {last}',
  previousPage: 'Página anterior',
  nextPage: 'Página siguiente',
  noDogs: 'Ahora mismo no hay perros',
  noDogsAdvice: 'Vuelve pronto para ver quién ha llegado.',

  // Search
  search: 'Buscar perros',
  filters: 'Filtros',
  any: 'Cualquiera',
  tags: 'Etiquetas',
  clearSearch: 'Borrar',
  found: {
    none: 'Ningún resultado',
    one: '{count} perro encontrado',
    other: '{count} perros encontrados',
  },
  noMatch: 'Aquí no hay nadie así',
  noMatchAdvice: 'Prueba con menos palabras o filtros.',
  showAll: 'Ver todos los perros',

  // Favourites
  favourite: 'Guardar a {name} en favoritos',
  favourites: 'Tus favoritos',
  noFavourites: 'Aún no tienes favoritos',
  noFavouritesAdvice: 'Toca un corazón para guardar aquí a quien te guste, incluso sin conexión.',
  favouriteRemoved: 'Ya no está en tus favoritos',
  undo: 'Deshacer',
  favouritesNotKept: 'Este navegador no podrá conservar tus favoritos cuando salgas.',

  // A dog
  photoOf: 'Foto de {name}',
  laterPhotoOf: 'Foto {number} de {name}',
  videoOf: 'Vídeo de {name}',
  laterVideoOf: 'Vídeo {number} de {name}',
  hasVideo: 'Tiene vídeo',
  dogSummary: 'Conoce a {name} en {site}.',
  breed: 'Raza',
  sex: 'Sexo',
  born: 'Nacimiento',
  status: 'Estado',
  available: 'En adopción',
  askAbout: 'Preguntar por {name}',
  adopted: 'Ya tiene hogar',
  foundHome: '¡{name} ha encontrado familia!',
  backToDogs: 'Volver a los perros',
  moreDogs: 'Más perros',
  previous: 'Anterior',
  next: 'Siguiente',
  share: 'Compartir',
  linkCopied: 'Enlace copiado',
  copyThisLink: 'Copia este enlace: {address}',

  // On paper
  codeOf: 'Código QR de la página de {name}',
  scanToMeet: 'Escanea y conoce a {name}',
  codeNeedsUrl:
    'Para tener aquí un código QR, pon la dirección de este sitio en "url", en dogville.json.',
  cardsTitle: 'Fichas para imprimir',
  cardsAdvice: {
    one: '{count} ficha, para papel A4 o carta.',
    other: '{count} fichas, dos por hoja A4 o carta.',
  },
  cardsNeedUrl:
    'Estas fichas aún no tienen código QR. Pon la dirección de este sitio en "url", en dogville.json, y vuelve a publicarlo.',
  noCards: 'No hay fichas que imprimir',
  noCardsAdvice: 'Ahora mismo nadie espera un hogar.',
  noSuchCard: 'Esa ficha no existe',
  noSuchCardAdvice: 'Puede que ya tenga hogar, o que la dirección esté mal escrita.',
  allCards: 'Todas las fichas',
  onlyCardOf: 'Solo la ficha de {name}',
  print: 'Imprimir',
  preparingCards: 'Cargando las fotos…',

  // In another site's page
  embedTitle: 'Los perros de {site}',
  seeAllDogs: 'Ver todos los perros',
  embedNoMatch: 'Ahora mismo no hay perros así',

  // Finding the right dog
  age: 'Edad',
  agePuppy: 'Cachorro',
  ageYoung: 'Joven',
  ageAdult: 'Edad adulta',
  ageSenior: 'Sénior',
  bornInMonth: 'Nació en {month}',
  bornInYear: 'Nació en {year}',
  roughAge: 'Alrededor de {age}',
  size: 'Tamaño',
  sizeSmall: 'Pequeño',
  sizeMedium: 'Mediano',
  sizeLarge: 'Grande',
  sizeExtraLarge: 'Muy grande',
  sexMale: 'Macho',
  sexFemale: 'Hembra',
  goodWith: 'Convive con',
  kids: 'Niños',
  dogs: 'Perros',
  cats: 'Gatos',
  goodWithKids: 'Convive con niños',
  goodWithDogs: 'Convive con perros',
  goodWithCats: 'Convive con gatos',
  notGoodWithKids: 'Necesita un hogar sin niños',
  notGoodWithDogs: 'Necesita un hogar sin más perros',
  notGoodWithCats: 'Necesita un hogar sin gatos',
  unknownWithKids: 'Con niños: no se sabe',
  unknownWithDogs: 'Con perros: no se sabe',
  unknownWithCats: 'Con gatos: no se sabe',
  bondedWith: 'Inseparable de {name}',
  bondedAdvice: 'La adopción es conjunta.',
  pending: 'En trámite',
  spokenFor: 'La adopción de {name} está en trámite, pero los planes pueden cambiar.',
  arrivedOn: 'Llegó el {date}',
  photographedOn: 'Foto del {date}',
  watch: 'Ver un vídeo de {name}',
  wantHomes: { one: '{count} perro busca hogar', other: '{count} perros buscan hogar' },
  haveHomes: {
    one: '{count} perro ha encontrado hogar',
    other: '{count} perros han encontrado hogar',
  },
  alsoHaveHomes: { one: '{count} ya tiene hogar', other: '{count} ya tienen hogar' },
  happyTails: 'Finales felices',
  happyTailsIntro: 'Estos perros ya han encontrado a su familia.',
  noHappyTails: 'Aún no hay finales felices',
  noHappyTailsAdvice: 'El primero podría ser el tuyo.',

  // Single words that a visitor may type into the search, with spaces between them
  termsForPuppy: 'cachorro cachorra cachorros cachorras',
  termsForSenior: 'sénior anciano anciana abuelo abuela',
  termsForKids: 'niño niña niños niñas',
  termsForDogs: 'perro perros',
  termsForCats: 'gato gata gatos',
  // Single words with which a story speaks against kids, dogs or cats, so that a search skips it
  termsForNo: 'no sin ni nunca persigue miedo',

  // Other animals, fostering and happy tails
  species: 'Animal',
  speciesDog: 'Perro',
  speciesCat: 'Gato',
  speciesRabbit: 'Conejo',
  speciesOther: 'Otro',
  ageKitten: 'Gatito',
  ageBaby: 'Cría',
  listing: 'Situación',
  needsFoster: 'Busca acogida',
  comingSoon: 'Próximamente',
  courtesyPost: 'Difusión',
  sponsorOnly: 'Solo apadrinar',
  fosterDog: 'Acoger a {name}',
  sponsorDog: 'Apadrinar a {name}',
  fee: 'Cuota',
  weight: 'Peso',
  adoptedOn: 'Adopción: {date}',
  earlierStory: 'Su historia antes de la adopción',
  editAdoptedOn: 'Fecha de adopción',
  editHappyTail: 'Final feliz',
  editHappyTailHint: '¿Qué tal le va en su nuevo hogar? Se muestra tras la adopción.',
  editPlainListing: 'En adopción',
  searchAnimals: 'Buscar animales',
  showAllAnimals: 'Ver todos los animales',
  animalCount: { one: '{count} animal', other: '{count} animales' },
  animalsFound: {
    none: 'Ningún resultado',
    one: '{count} animal encontrado',
    other: '{count} animales encontrados',
  },
  animalsWantHomes: { one: '{count} animal busca hogar', other: '{count} animales buscan hogar' },
  animalsHaveHomes: {
    one: '{count} animal ha encontrado hogar',
    other: '{count} animales han encontrado hogar',
  },

  // What the search understood, and what else to try
  moreUnknown: '{answer}: {number} más',
  dropWish: 'Quita «{wish}» para ver {number}',
  notWish: 'No «{wish}»',
  ageUnder: 'Menos de {age}',
  ageOver: '{age} o más',

  // Applying
  applyFor: 'Quiero adoptar a {name}',
  subject: 'Consulta sobre {name}',
  ownSubject: '{subject}: {name}',
  needsConnection: 'Necesita conexión',
  applyLater: 'El formulario necesita conexión. Ten a {name} a mano hasta que vuelvas a tenerla.',
  keepAsFavourite: 'Guardar en favoritos',
  emailInstead: 'Escribir un correo',
  askAboutAll: { one: 'Preguntar por {count} perro', other: 'Preguntar por {count} perros' },
  copyMessage: {
    one: 'Copiar un mensaje sobre {count} perro',
    other: 'Copiar un mensaje sobre {count} perros',
  },
  messageOpening: {
    one: 'Hola, me gustaría saber más sobre {count} de sus perros:',
    other: 'Hola, me gustaría saber más sobre {count} de sus perros:',
  },
  messageCopied: 'Mensaje copiado. Pégalo donde nos escribas.',
  messageToCopy: 'Un mensaje para copiar',

  // The viewer
  viewer: 'Visor de fotos',
  closeViewer: 'Cerrar',
  zoom: 'Ampliar',
  previousPhoto: 'Foto anterior',
  nextPhoto: 'Foto siguiente',
  photoFailed: 'No se ha podido cargar esta foto.',

  // When there is no page to show
  loadFailed: 'No se han podido cargar los perros',
  loadFailedAdvice: 'Comprueba tu conexión y vuelve a intentarlo.',
  tryAgain: 'Reintentar',
  offlineTitle: 'Esta página necesita conexión',
  offlineAdvice: 'No está guardada en este dispositivo, pero los perros sí.',
  notFound: 'Página no encontrada',
  notFoundAdvice: 'Hemos olfateado por todas partes. Quizá se haya mudado o tenga un nuevo hogar.',
  badRequest: 'Esa dirección no parece correcta',
  badRequestAdvice: 'Revisa el enlace o vuelve a empezar por los perros.',
  seeTheDogs: 'Ver los perros',

  // Offline
  youAreOffline: 'Estás sin conexión',
  newVersion: 'Hay una versión nueva',
  reload: 'Recargar',
  storageFull:
    'Este dispositivo no tiene espacio, así que no se ha guardado todo. Libera espacio y vuelve.',

  saveAllIntro:
    'Guarda todos los perros y sus fotos en este dispositivo, para lugares sin cobertura.',
  saveAllInstallFirst:
    'En un iPhone o iPad, añade primero este sitio a la pantalla de inicio y guarda desde ahí. La aplicación instalada tiene su propio almacenamiento.',
  saveAllMeasuring: 'Calculando el tamaño…',
  saveAllProgress: 'Guardado hasta ahora',
  saveAllStart: 'Guardar todo',
  saveAllCancel: 'Cancelar',
  saveAllRemove: 'Quitar las fotos guardadas',
  saveAllClose: 'Cerrar',
  saveAllUnavailable: 'Ahora no se puede guardar. Recarga la página y vuelve a intentarlo.',

  saveAllSize: 'Ocupa {total}.',
  saveAllSaving: 'Guardando: {saved} de {total}.',
  saveAllWaiting: 'Guardado: {saved} de {total}. El resto llegará en cuanto se pueda.',
  saveAllRefused:
    'Guardado: {saved} de {total}. El servidor de este sitio no deja guardar el resto.',
  saveAllAdopted: 'Guardar también a los que ya tienen hogar ({total})',
  saveAllVideos: 'Guardar también los vídeos ({total})',
  saveAllDone: 'Todo guardado ({total}). Los perros nuevos se añaden cuando entras con conexión.',

  // News and notifications
  newsTitle: 'Noticias',
  newsDescription: 'Nuevos perros y otras noticias de {site}.',
  newsNeedsScripts: 'Las noticias necesitan JavaScript.',
  loadingPosts: 'Cargando las noticias…',
  noPosts: 'Aún no hay noticias.',
  postsUnavailable: 'Ahora no se pueden cargar estas noticias. Comprueba tu conexión.',
  seeTheDog: 'Ver su ficha',
  latestPosts: 'Lo último',
  earlierMonths: 'Meses anteriores',

  // Posts, events and drives
  allNews: 'Todas las noticias',
  dogsInPost: 'En esta historia',
  eventsTitle: 'Eventos',
  eventsDescription: 'Dónde conocer a los perros de {site}.',
  allEvents: 'Todos los eventos',
  noEvents: 'Por ahora no hay eventos previstos.',
  eventEnded: 'Este evento ya ha terminado.',
  showOnMap: 'Ver en el mapa',
  addToCalendar: 'Añadir al calendario',
  addAllToCalendar: 'Añadir todos al calendario',
  dogsAtEvent: 'A quién puedes conocer',
  goalProgress: '{raised} recaudados de {goal}',
  goalReached: 'Hemos alcanzado la meta. ¡Gracias!',
  embedSource: 'Se carga desde {host}',
  embedOpen: 'Abrir en {host}',
  embedOffline: 'Esto necesita conexión. Inténtalo de nuevo cuando la tengas.',

  notifyMe: 'Avísame',

  // Beside that switch, in each of its states
  notifyOff: 'Desactivado. Actívalo para enterarte de cada llegada.',
  notifyOn: 'Activado. Te avisaremos de cada llegada.',
  notifyStarting: 'Activando…',
  notifyWaiting: 'Aún no está activado. Se activará cuando vuelva la conexión.',
  notifyBlocked:
    'Las notificaciones están bloqueadas. Permítelas para este sitio en los ajustes del navegador.',
  notifyUnsupported: 'Este navegador no admite notificaciones.',
  notifyInstallFirst:
    'Instala primero este sitio: toca Compartir y luego Añadir a pantalla de inicio. Ábrelo desde ahí para activarlo.',
  notifyFull: 'Desactivado. Este sitio no admite más suscripciones por ahora.',
  notifyUnavailable: 'Desactivado. Este sitio no envía notificaciones por ahora.',
  notifyFailed:
    'Desactivado. Este navegador no ha podido configurar las notificaciones. Inténtalo más tarde.',

  someNews: 'Hay noticias. Toca para leerlas.',
  newDogTitle: 'Ha llegado {name}',
  newDogsTitle: {
    one: 'Ha llegado {count} perro nuevo',
    other: 'Han llegado {count} perros nuevos',
  },
  meetDogs: 'Ven a conocer a {names}.',
  moreNames: { one: '{count} más', other: '{count} más' },

  // The editor: its frame, and signing in
  editTitle: 'Edición',
  editAppName: 'Edición de {site}',
  editNeedsScripts: 'El editor necesita JavaScript.',
  editBack: 'Volver a la lista',
  editCancel: 'Cancelar',
  editDone: 'Listo',
  editCannotStart: 'El editor no puede iniciarse',
  editInFrame: 'No funciona dentro de otra página. Ábrelo en su propia pestaña.',
  editWelcome: 'Te damos la bienvenida',
  editSignInAdvice:
    'Pega el token que te dio quien administra el sitio, o escanea su código de acceso con la cámara de este teléfono.',
  editToken: 'Token',
  editNoToken: 'Pega aquí el token o el enlace de acceso.',
  editSignIn: 'Entrar',
  editOtherToken: 'Usar otro token',
  editThisDevice: 'Compartir acceso o salir',
  editOtherPhone: 'Dar acceso a otro teléfono',
  editOtherPhoneAdvice:
    'Muestra un código para que otra persona del equipo lo escanee con su cámara.',
  editShowCode: 'Mostrar código QR',
  editCodeLabel: 'Código QR que da acceso a un teléfono',
  editCodeWarning:
    'Quien tenga este código puede cambiar el sitio y leer todos sus datos, también los privados. Muéstralo solo a gente de confianza.',
  editCopyLink: 'Copiar el enlace',
  editSignOutTitle: '¿Has terminado con este dispositivo?',
  editSignOutAdvice: 'Al salir se borran de él el token y los datos de los perros.',
  editSignOut: 'Salir',
  editSignOutQuestion: '¿Salir sin publicar?',
  editSignOutLoses: {
    one: '{count} cambio solo está en este dispositivo y se borrará.',
    other: '{count} cambios solo están en este dispositivo y se borrarán.',
  },

  // The editor: its lists
  editSections: 'Qué editar',
  editDogs: 'Perros',
  editPages: 'Páginas',
  editAddDog: 'Añadir un perro',
  editAddPage: 'Añadir una página',
  editNoDogs: 'Aún no hay perros. Para empezar bastan un nombre y una foto.',
  editNoPages:
    'Aún no hay páginas. Casi todos los refugios empiezan con «Quiénes somos» y «Cómo adoptar».',
  editShowMore: 'Ver más perros',
  editLoading: 'Cargando los perros…',
  editWorkingOffline:
    'Sin conexión. Puedes seguir: tus cambios se guardan en este dispositivo hasta que los publiques.',
  editFirstVisitOffline: 'No hay conexión, y el editor la necesita la primera vez.',
  editUnsaved: 'Aún sin guardar',
  editGoOn: 'Seguir con {title}',
  editDiscard: 'Descartar',
  editDiscardQuestion: '¿Descartar lo que has escrito?',
  editDiscardDetail: 'Los textos y las fotos que no guardaste se borrarán de este dispositivo.',

  // The editor: changes that wait
  editWaiting: { one: '{count} cambio pendiente', other: '{count} cambios pendientes' },
  editUndoQuestion: '¿Deshacer este cambio?',
  editUndoDetail: 'Se borrarán los textos y las fotos que se añadieron con él.',
  editAdded: 'Has añadido a {name}',
  editRemoved: 'Has quitado a {name}',
  editRenamed: '{name} ahora se llama {newName}',
  editChanged: 'Cambios en {name}: {fields}',
  editNowAvailable: '{name} ya está en adopción',
  editNowPending: 'La adopción de {name} está en trámite',
  editNowAdopted: '{name} ya tiene hogar',
  editNowHidden: '{name} ya no aparece en el sitio',
  editPageAdded: 'Has añadido la página {title}',
  editPageChanged: 'Has cambiado la página {title}',
  editPageRemoved: 'Has quitado la página {title}',
  editConverted: 'Has convertido el libro en dogs.csv',

  // The editor: publishing
  editPublish: 'Publicar',
  editSending: 'Publicando…',
  editBuilding:
    'Publicado. El sitio se está actualizando y tardará unos minutos. Puedes cerrar esta página.',
  editLive: 'Tus cambios ya están en el sitio.',
  editSent: 'Publicado. El sitio mostrará tus cambios cuando termine su despliegue.',
  editLate:
    'Tus cambios están a salvo, pero el sitio aún no los muestra. Pide a quien lo administra que revise el último despliegue, junto al commit más reciente del repositorio.',
  editSeeSite: 'Ver el sitio',
  editSeeCommit: 'Ver el commit',
  editConflictTitle: 'Otra persona también ha cambiado esto',
  editConflictAdvice: 'Elige qué conservar. Tus demás cambios se quedan como están.',
  editConflictField: '{name}: {field}',
  editConflictMine: 'Tu versión',
  editConflictTheirs: 'Su versión',
  editConflictRemove: 'Quitar del sitio',
  editConflictKeep: 'Conservar, con sus cambios',
  editEmpty: '(vacío)',
  editNotNow: 'Ahora no',
  editContinue: 'Continuar',
  editStatusesTitle: '¿Qué significan estos estados?',
  editStatusesAdvice:
    'Para que un perro sin publicar nunca reaparezca por error, el sitio mostrará solo los perros cuyo estado entienda. La respuesta puede esperar: el perro se oculta de todos modos.',

  // The editor: a dog's form
  editNewDog: 'Nueva ficha',
  editName: 'Nombre',
  editStatus: 'Estado',
  editAvailable: 'En adopción',
  editPending: 'En trámite',
  editAdopted: 'Ya tiene hogar',
  editHidden: 'Sin publicar',
  editBorn: 'Fecha de nacimiento',
  editAge: 'Edad',
  editAgeHint: 'o «2 años»',
  editGoodWithKids: 'Convive con niños',
  editGoodWithDogs: 'Convive con perros',
  editGoodWithCats: 'Convive con gatos',
  editYes: 'Sí',
  editNo: 'No',
  editNotKnown: 'No se sabe',
  editTagsHint: 'Sepáralas con comas.',
  editStory: 'Historia',
  editStoryHint: '¿Cómo es y qué tipo de hogar le iría bien?',
  editVideo: 'Dirección del vídeo',
  editVideoHint: 'De YouTube o Vimeo.',
  editClips: 'Vídeos',
  editRemoveClip: 'Quitar vídeo',
  editMore: 'Más datos',
  editArrived: 'Fecha de llegada',
  editBondedWith: 'Inseparable de',
  editLink: 'Enlace para adoptar',
  editLinkHint: 'Solo si tiene un formulario o una dirección aparte.',
  editSave: 'Guardar',
  editPreview: 'Vista previa',
  editClosePreview: 'Cerrar',
  editPreviewTile: 'Entre los demás perros',
  editPreviewPage: 'Su propia página',
  editHiddenPreview: 'Nadie verá nada de esto mientras el estado sea «Sin publicar».',
  editRemove: 'Quitar',
  editRemoveDog: 'Quitar a {name}',
  editRemoveDogQuestion: '¿Quitar a {name}?',
  editRemoveDogDetail:
    'Se borrarán su ficha y sus fotos. Para conservarlas, cambia el estado a «Ya tiene hogar» o «Sin publicar».',

  // The editor: photos
  editPhotos: 'Fotos',
  editAddPhotos: 'Añadir fotos',
  editTakePhoto: 'Hacer una foto',
  editAddingPhoto: 'Añadiendo la foto {number} de {total}…',
  editPhotoNumber: 'Foto {number} de {total}',
  editPhotosHint:
    'La primera es la portada. Toca una para moverla, quitarla o ajustar su encuadre.',
  editMakeFirst: 'Usar de portada',
  editMoveEarlier: 'Mover antes',
  editMoveLater: 'Mover después',
  editRemovePhoto: 'Quitar foto',
  editSetFocus: 'Ajusta el encuadre con un toque o con las flechas',
  editFocusHint: 'Toca su cara para que quede dentro del cuadrado.',
  editAutomaticFocus: 'Restablecer el encuadre',
  editPhotoLoading: 'Cargando la foto…',
  editPhotoUnseen: 'Ahora no se puede mostrar esta foto. Aun así, puedes moverla o quitarla.',
  editNotAPicture: '{file} no es una imagen que se pueda usar.',
  editPhotoCutOff: 'El archivo {file} está incompleto. Vuelve a copiarlo.',
  editPhotoTooLarge: '{file} es demasiado grande. Elige una copia más pequeña.',
  editPhotoTwice: '{file} ya está aquí.',
  editPhotoNotKept: 'No se ha añadido {file}. {reason}',
  editHeicAsItIs:
    'Este navegador no puede abrir {file}, así que se envía tal cual. Si indica dónde se tomó la foto, el repositorio lo conservará, aunque el sitio nunca lo muestra.',
  editPhotoLost:
    'Una de las fotos nuevas ya no está en este dispositivo. Deshaz ese cambio y vuelve a añadirla.',

  // The editor: a page's form
  editNewPage: 'Nueva página',
  editPageText: 'Texto',
  editPageHint:
    'Empieza por el título, como en «# Quiénes somos». Usa ## para un encabezado, - para una lista, **negrita** y [texto](dirección) para un enlace.',
  editNoTitle: 'Empieza por un título, como en «# Quiénes somos».',
  editRemovePage: 'Quitar esta página',
  editRemovePageQuestion: '¿Quitar la página {title}?',
  editRemovePageDetail: 'Desaparecerá del sitio y de su menú.',
  editUnsafeLink: '{target} no es una dirección válida para un enlace, así que quedará como texto.',
  editDeadLink: 'El enlace a {target} no lleva a ninguna parte.',
  editRemotePicture: '{target} está en otro sitio, así que no se mostrará.',
  editMissingPicture: 'No hay ninguna imagen llamada {target}.',
  editBadBlock: '{target} tiene un error y puede que no se muestre.',
  editForeignMark: '{target} es para otro creador de sitios web y no se mostrará.',
  editOpenComment:
    'Un comentario que empieza con {target} no termina, así que oculta el resto de la página.',
  editBadFrontMatter:
    'No se pueden leer los ajustes del principio, así que esta página no se publicará.',
  editEmptyPage: 'Esta página no tiene texto, así que no se publicará.',
  editPageTooLarge: 'Esta página es demasiado larga o sus listas tienen demasiados niveles.',
  editRawHtml: '{target} es HTML y se mostrará tal como lo has escrito.',

  // The editor: what is said beside a field, or stops a change
  editReadsAs: 'El sitio lo mostrará como «{text}».',
  editNotUnderstood: 'El sitio no entiende esto y lo omitirá.',
  editNotADate: 'El sitio no sabe qué fecha es esta y la omitirá.',
  editNotAFocus: 'No se puede leer el encuadre de una foto. Tócala para ajustarlo de nuevo.',
  editNotALink: 'No es una dirección web, un correo ni un teléfono, así que el sitio lo omitirá.',
  editNotAVideo: 'No es una dirección de YouTube ni de Vimeo, así que el sitio la omitirá.',
  editNoPartner: 'Nadie más en el sitio se llama {text}, así que sus páginas no se enlazarán.',
  editNoName: 'Ponle un nombre.',
  editNoPhoto: 'Añade al menos una foto.',
  editFilesLeftOut: 'No aparece en el sitio',
  editClipNeedsFfmpeg:
    '{file} no se muestra porque el alojamiento del sitio no puede preparar vídeos. Avisa a la persona responsable.',
  editUnreadablePhoto:
    'La foto {number} está dañada o es demasiado grande, y el sitio no puede mostrarla. Quítala de esta ficha.',
  editUnreadableFile:
    'El archivo {file} está dañado o es demasiado grande o largo, y el sitio no puede mostrarlo. Quítalo o consulta a quien administra el sitio.',
  editTooManyPhotos: 'En el sitio no caben más fotos. Quita algunas primero.',
  editDogGone: 'Otra persona ha quitado esta ficha. Deshaz este cambio para publicar el resto.',
  editSheetWouldBreak: 'Con este cambio, la hoja sería demasiado grande o no se podría leer.',
  editWouldBeMisread:
    'Con este cambio, el sitio confundiría a {name}. Prueba otro nombre o pide a quien lo administra que revise la hoja.',
  editOverruled:
    '{field} no se puede cambiar aquí, porque depende de otra columna o de los ajustes. Consulta a quien administra el sitio.',
  editNotAPage: 'El sitio no puede tener una página en esta dirección. Prueba otro título.',
  editLinkedFile: '{path} es un enlace a otro archivo, que el editor no cambia.',
  editWorkbookFirst:
    'Los perros están en un libro de Excel, que el editor nunca reescribe. Conviértelo para cambiarlos aquí.',
  editConvert: 'Convertir',
  editConvertQuestion: '¿Convertir el libro?',
  editConvertDetail:
    'Sus filas se copian a dogs.csv, que Excel también abre. Desde entonces, el sitio leerá ese archivo en lugar del libro.',

  // The editor: when something fails
  editOffline:
    'No hay conexión. Tus cambios se guardan en este dispositivo: inténtalo cuando tengas cobertura.',
  editServerStopped:
    'DogVille no está en marcha. Tus cambios se guardan en este navegador. Ejecuta «npm start» y vuelve a intentarlo.',
  editDeviceFull:
    'Este dispositivo no tiene espacio, así que no se ha guardado. Publica lo pendiente o libera espacio, y vuelve a intentarlo.',
  editComputerFull: 'El disco de este equipo está lleno. Libera espacio y vuelve a intentarlo.',
  editTokenExpired:
    'Este token ha caducado o no es correcto. Pide uno nuevo a quien administra el sitio. Tus cambios se conservan.',
  editTokenReadOnly:
    'Este token es de solo lectura. Pide a quien administra el sitio uno que pueda escribir en el repositorio. Tus cambios se conservan.',
  editBranchProtected:
    'La rama del sitio está protegida y el editor no puede publicar en ella. Pide a quien lo administra que lo permita. Tus cambios se conservan.',
  editRepositoryNotFound:
    'Este token no da acceso al repositorio del sitio o a su rama. Pide a quien lo administra que lo revise.',
  editRateLimit: {
    one: 'Se ha alcanzado el límite de GitHub. Inténtalo dentro de {count} minuto. Tus cambios se conservan.',
    other:
      'Se ha alcanzado el límite de GitHub. Inténtalo dentro de {count} minutos. Tus cambios se conservan.',
  },
  editBusy: 'Otras personas están publicando ahora. Inténtalo en un momento.',
  editNoGit: 'Tus cambios están guardados en la carpeta. Para publicarlos, instala git.',
  editNoRepository:
    'Tus cambios están guardados en la carpeta, que no es un repositorio de git. Ejecuta allí «git init» y añade un remoto, o publica con «npm run deploy».',
  editNoRemote:
    'El repositorio no tiene remoto. Añade uno con «git remote add origin» y su dirección, y vuelve a publicar.',
  editNoBranch:
    'El repositorio no está en ninguna rama. Ve a una con «git switch» y vuelve a publicar.',
  editNoIdentity:
    'Git no sabe quién eres. Configura «user.name» y «user.email» con «git config» y vuelve a publicar.',
  editNeedsPull:
    'El remoto tiene cambios que faltan en esta carpeta. Ejecuta allí «git pull» y vuelve a publicar. Git dice: {detail}',
  editPushRefused:
    'Se ha rechazado el envío. Comprueba que «git push» funciona en la carpeta del sitio y vuelve a publicar. Git dice: {detail}',
  editChangedByHand: 'No se puede deshacer, porque después se cambió {path} a mano.',
  editSheetUnusable:
    'No se puede leer la hoja de los perros. Pide a quien administra el sitio que ejecute «npm run build», que explica por qué.',
  editSheetRowUnusable:
    'No se puede leer la hoja de los perros a partir de la fila {row}. Pide a quien administra el sitio que ejecute «npm run build», que explica por qué.',
  editNothingNew: 'No había nada nuevo que publicar.',
  editCutOff: 'La publicación se interrumpió. Tus cambios se conservan: vuelve a publicar.',
  editAlreadyPublished:
    'Ese cambio ya se publicó. Para revertirlo, cámbialo de nuevo y vuelve a publicar.',
  editMaybePublished: 'Puede que ese cambio ya esté publicado. Deshazlo cuando vuelva la conexión.',
  editGitHubDown:
    'GitHub tiene problemas (error {status}). Tus cambios se guardan en este dispositivo: inténtalo en unos minutos.',
  editNeedsPhoto: 'Falta una foto',
  editKeptBack: 'Fuera del sitio',
  editKeptBackHint:
    'El sitio no los muestra porque falta la ficha o su estado no está claro. Abre uno y elige su estado.',
  editHasRecord:
    '{name} ya tiene una ficha sin foto. Si es el mismo perro, vuelve atrás y añade allí las fotos.',
  editFutureDate: 'Esta fecha es futura.',
  editSameDog: 'Puede que {name} sea ahora otro perro con el mismo nombre',
  editSameDogYes: 'Es el mismo perro: aplicar mi cambio',
  editSameDogNo: 'Dejar este perro como está',
  editNoPhotoYet: 'Sin foto, el perro no aparece en el sitio.',
  editFailed: 'No ha funcionado: {detail}',
};
