// Portuguese, as it is written in Brazil.
// Written by a model, and not checked by a native speaker.

import type { Translation } from './types';

export const pt: Translation = {
  // Around every page
  skipToContent: 'Ir para o conteúdo',
  siteMenu: 'Site',
  menuDogs: 'Cães',
  menuFavourites: 'Favoritos',
  menuNews: 'Notícias',
  menuMore: 'Mais',
  menuHome: 'Início',
  allPages: 'Todas as páginas',
  contact: 'Contato',
  donate: 'Doar',
  feed: 'Feed',
  saveAllButton: 'Salvar tudo para usar sem internet',
  install: 'Instalar',
  installHint:
    'Para instalar este site, toque em Compartilhar e depois em Adicionar à Tela de Início.',
  dismiss: 'Entendi',
  pageTitle: '{page} · {site}',
  siteSummary: 'Conheça os cães de {site}.',

  // What a new site says, until its owner rewrites index.html and manifest.json
  sampleHeading: 'Boas-vindas à casa dos cães',
  sampleIntro: 'Entre e diga olá.',
  sampleDescription: 'Conheça os cães de {site}. Veja todos em qualquer lugar, com ou sem sinal.',
  sampleWelcome: 'Boas-vindas a {site}',
  sampleAdoptTitle: 'Como adotar',
  sampleAdoptChoose: 'Escolha um cão e fale-nos da sua casa.',
  sampleAdoptMeet: 'Venha conhecê-lo.',
  sampleAdoptHome: 'Leve-o para casa.',
  sampleFosterTitle: 'Acolher',
  sampleFosterText: 'Dê a um cão um lugar para ficar até ele encontrar uma família.',
  sampleDonateText: 'A sua doação paga comida, abrigo e veterinário.',

  // The grid
  allDogs: 'Todos os cães',
  dogCount: { none: '{count} cães', one: '{count} cão', other: '{count} cães' },
  pages: 'Páginas',
  pageOf: 'Página {page} de {last}',
  previousPage: 'Página anterior',
  nextPage: 'Próxima página',
  noDogs: 'Nenhum cão no momento',
  noDogsAdvice: 'Volte em breve para ver quem chegou.',

  // Search
  search: 'Procurar cães',
  filters: 'Filtros',
  any: 'Qualquer',
  tags: 'Etiquetas',
  clearSearch: 'Limpar',
  found: {
    none: 'Nenhum cão encontrado',
    one: '{count} cão encontrado',
    other: '{count} cães encontrados',
  },
  noMatch: 'Não há ninguém assim por aqui',
  noMatchAdvice: 'Tente com menos palavras ou filtros.',
  showAll: 'Ver todos os cães',

  // Favourites
  favourite: 'Adicionar {name} aos favoritos',
  favourites: 'Seus favoritos',
  noFavourites: 'Ainda sem favoritos',
  noFavouritesAdvice: 'Toque em um coração para guardar aqui quem você gostou, mesmo sem internet.',
  favouriteRemoved: 'Saiu dos seus favoritos',
  undo: 'Desfazer',
  favouritesNotKept: 'Este navegador não consegue guardar seus favoritos depois que você sair.',

  // A dog
  photoOf: 'Foto de {name}',
  laterPhotoOf: 'Foto {number} de {name}',
  videoOf: 'Vídeo de {name}',
  laterVideoOf: 'Vídeo {number} de {name}',
  hasVideo: 'Tem vídeo',
  dogSummary: 'Conheça {name} em {site}.',
  breed: 'Raça',
  sex: 'Sexo',
  born: 'Nascimento',
  status: 'Situação',
  available: 'Para adoção',
  askAbout: 'Perguntar sobre {name}',
  adopted: 'Já tem um lar',
  foundHome: '{name} encontrou uma família!',
  backToDogs: 'Voltar aos cães',
  moreDogs: 'Mais cães',
  previous: 'Anterior',
  next: 'Seguinte',
  share: 'Compartilhar',
  linkCopied: 'Link copiado',
  copyThisLink: 'Copie este link: {address}',

  // On paper
  codeOf: 'Código QR da página de {name}',
  scanToMeet: 'Aponte a câmera e conheça {name}',
  codeNeedsUrl:
    'Para ter um código QR aqui, coloque o endereço deste site em "url", no dogville.json.',
  cardsTitle: 'Fichas de canil',
  cardsAdvice: {
    one: '{count} ficha, para papel A4 ou Carta.',
    other: '{count} fichas, duas por folha A4 ou Carta.',
  },
  cardsNeedUrl:
    'Estas fichas ainda não têm código QR. Coloque o endereço deste site em "url", no dogville.json, e publique de novo.',
  noCards: 'Nenhuma ficha para imprimir',
  noCardsAdvice: 'Ninguém está à espera de um lar no momento.',
  noSuchCard: 'Essa ficha não existe',
  noSuchCardAdvice: 'Talvez já tenha um lar, ou o endereço esteja errado.',
  allCards: 'Todas as fichas',
  onlyCardOf: 'Só a ficha de {name}',
  print: 'Imprimir',
  preparingCards: 'Carregando as fotos…',

  // In another site's page
  embedTitle: 'Os cães de {site}',
  seeAllDogs: 'Ver todos os cães',
  embedNoMatch: 'Nenhum cão assim no momento',

  // Finding the right dog
  age: 'Idade',
  agePuppy: 'Filhote',
  ageYoung: 'Jovem',
  ageAdult: 'Idade adulta',
  ageSenior: 'Sênior',
  bornInMonth: 'Nasceu em {month}',
  bornInYear: 'Nasceu em {year}',
  roughAge: 'Cerca de {age}',
  size: 'Porte',
  sizeSmall: 'Pequeno',
  sizeMedium: 'Médio',
  sizeLarge: 'Grande',
  sizeExtraLarge: 'Muito grande',
  sexMale: 'Macho',
  sexFemale: 'Fêmea',
  goodWith: 'Convive com',
  kids: 'Crianças',
  dogs: 'Cães',
  cats: 'Gatos',
  goodWithKids: 'Convive com crianças',
  goodWithDogs: 'Convive com cães',
  goodWithCats: 'Convive com gatos',
  notGoodWithKids: 'Precisa de um lar sem crianças',
  notGoodWithDogs: 'Precisa de um lar sem outros cães',
  notGoodWithCats: 'Precisa de um lar sem gatos',
  unknownWithKids: 'Com crianças: não se sabe',
  unknownWithDogs: 'Com cães: não se sabe',
  unknownWithCats: 'Com gatos: não se sabe',
  bondedWith: 'Inseparável de {name}',
  bondedAdvice: 'A adoção é conjunta.',
  pending: 'Adoção em curso',
  spokenFor: 'Já há uma família interessada em {name}, mas os planos podem mudar.',
  arrivedOn: 'Chegou em {date}',
  photographedOn: 'Foto de {date}',
  watch: 'Ver um vídeo de {name}',
  wantHomes: {
    none: '{count} cães procuram um lar',
    one: '{count} cão procura um lar',
    other: '{count} cães procuram um lar',
  },
  haveHomes: { one: '{count} cão encontrou um lar', other: '{count} cães encontraram um lar' },
  alsoHaveHomes: { one: '{count} adoção', other: '{count} adoções' },
  happyTails: 'Finais felizes',
  happyTailsIntro: 'Estes cães já encontraram sua família.',
  noHappyTails: 'Ainda sem finais felizes',
  noHappyTailsAdvice: 'O primeiro pode ser o seu.',

  // Single words that a visitor may type into the search, with spaces between them
  termsForPuppy: 'filhote filhotes',
  termsForSenior: 'sênior idoso idosa idosos',
  termsForKids: 'criança crianças',
  termsForDogs: 'cão cães cachorro cachorros',
  termsForCats: 'gato gata gatos',
  // Single words with which a story speaks against kids, dogs or cats, so that a search skips it
  termsForNo: 'não sem nem nunca persegue medo',

  // Other animals, fostering and happy tails
  species: 'Animal',
  speciesDog: 'Cão',
  speciesCat: 'Gato',
  speciesRabbit: 'Coelho',
  speciesOther: 'Outro',
  ageKitten: 'Gatinho',
  ageBaby: 'Cria',
  listing: 'Situação',
  needsFoster: 'Precisa de lar temporário',
  comingSoon: 'Em breve',
  courtesyPost: 'Divulgação',
  sponsorOnly: 'Só apadrinhamento',
  fosterDog: 'Acolher {name}',
  sponsorDog: 'Apadrinhar {name}',
  fee: 'Taxa',
  weight: 'Peso',
  adoptedOn: 'Adoção em {date}',
  earlierStory: 'A história antes da adoção',
  editAdoptedOn: 'Data de adoção',
  editHappyTail: 'Final feliz',
  editHappyTailHint: 'Como é a vida no novo lar? Aparece depois da adoção.',
  editPlainListing: 'Para adoção',
  searchAnimals: 'Procurar animais',
  showAllAnimals: 'Ver todos os animais',
  animalCount: { none: '{count} animais', one: '{count} animal', other: '{count} animais' },
  animalsFound: {
    none: 'Nenhum animal encontrado',
    one: '{count} animal encontrado',
    other: '{count} animais encontrados',
  },
  animalsWantHomes: {
    none: '{count} animais procuram um lar',
    one: '{count} animal procura um lar',
    other: '{count} animais procuram um lar',
  },
  animalsHaveHomes: {
    none: '{count} animais encontraram um lar',
    one: '{count} animal encontrou um lar',
    other: '{count} animais encontraram um lar',
  },

  // What the search understood, and what else to try
  moreUnknown: '{answer}: mais {number}',
  dropWish: 'Tire «{wish}» para ver {number}',
  notWish: 'Não «{wish}»',
  ageUnder: 'Menos de {age}',
  ageOver: '{age} ou mais',

  // Applying
  applyFor: 'Quero adotar {name}',
  subject: 'Pergunta sobre {name}',
  ownSubject: '{subject}: {name}',
  needsConnection: 'Precisa de internet',
  applyLater: 'O formulário precisa de internet. Deixe {name} por perto até a conexão voltar.',
  keepAsFavourite: 'Guardar nos favoritos',
  emailInstead: 'Escrever um e-mail',
  askAboutAll: { one: 'Perguntar sobre {count} cão', other: 'Perguntar sobre {count} cães' },
  copyMessage: {
    one: 'Copiar mensagem sobre {count} cão',
    other: 'Copiar mensagem sobre {count} cães',
  },
  messageOpening: {
    one: 'Olá, gostaria de saber mais sobre {count} dos seus cães:',
    other: 'Olá, gostaria de saber mais sobre {count} dos seus cães:',
  },
  messageCopied: 'Mensagem copiada. Cole onde for nos escrever.',
  messageToCopy: 'Uma mensagem para copiar',

  // The viewer
  viewer: 'Visualizador de fotos',
  closeViewer: 'Fechar',
  zoom: 'Ampliar',
  previousPhoto: 'Foto anterior',
  nextPhoto: 'Próxima foto',
  photoFailed: 'Não foi possível carregar esta foto.',

  // When there is no page to show
  loadFailed: 'Não foi possível carregar os cães',
  loadFailedAdvice: 'Verifique sua conexão e tente de novo.',
  tryAgain: 'Tentar de novo',
  offlineTitle: 'Esta página precisa de internet',
  offlineAdvice: 'Ela não está salva neste aparelho, mas os cães estão.',
  notFound: 'Página não encontrada',
  notFoundAdvice:
    'Farejamos por toda parte. Talvez ela tenha se mudado, ou encontrado um novo lar.',
  badRequest: 'Esse endereço não parece certo',
  badRequestAdvice: 'Confira o link, ou recomece pelos cães.',
  seeTheDogs: 'Ver os cães',

  // Offline
  youAreOffline: 'Você está sem internet',
  newVersion: 'Há uma nova versão',
  reload: 'Recarregar',
  storageFull: 'Este aparelho está sem espaço, por isso nem tudo foi salvo. Libere espaço e volte.',

  saveAllIntro: 'Guarde todos os cães e fotos neste aparelho, para lugares sem sinal.',
  saveAllInstallFirst:
    'No iPhone ou iPad, adicione primeiro este site à Tela de Início e salve por lá. O aplicativo instalado tem seu próprio armazenamento.',
  saveAllMeasuring: 'Calculando o tamanho…',
  saveAllProgress: 'Salvo até agora',
  saveAllStart: 'Salvar tudo',
  saveAllCancel: 'Cancelar',
  saveAllRemove: 'Remover as fotos salvas',
  saveAllClose: 'Fechar',
  saveAllUnavailable: 'Não é possível salvar agora. Recarregue a página e tente de novo.',

  saveAllSize: 'Ocupa {total}.',
  saveAllSaving: 'Salvando: {saved} de {total}.',
  saveAllWaiting: 'Salvo: {saved} de {total}. O resto vem assim que possível.',
  saveAllRefused: 'Salvo: {saved} de {total}. O servidor deste site não deixa guardar o resto.',
  saveAllAdopted: 'Salvar também os que já encontraram um lar ({total})',
  saveAllVideos: 'Salvar também os vídeos ({total})',
  saveAllDone: 'Tudo salvo ({total}). Os novos cães entram quando você visita com internet.',

  // News and notifications
  newsTitle: 'Notícias',
  newsDescription: 'Novos cães e outras notícias de {site}.',
  newsNeedsScripts: 'As notícias precisam de JavaScript.',
  loadingPosts: 'Carregando as notícias…',
  noPosts: 'Ainda sem notícias.',
  postsUnavailable: 'Não é possível carregar estas notícias agora. Verifique sua conexão.',
  seeTheDog: 'Ver a ficha',
  latestPosts: 'Recentes',
  earlierMonths: 'Meses anteriores',

  // Posts, events and drives
  allNews: 'Todas as notícias',
  dogsInPost: 'Nesta história',
  eventsTitle: 'Eventos',
  eventsDescription: 'Onde conhecer os cães de {site}.',
  allEvents: 'Todos os eventos',
  noEvents: 'Não há eventos previstos por agora.',
  eventEnded: 'Este evento já terminou.',
  showOnMap: 'Ver no mapa',
  addToCalendar: 'Adicionar ao calendário',
  addAllToCalendar: 'Adicionar todos ao calendário',
  dogsAtEvent: 'Quem pode conhecer',
  goalProgress: '{raised} arrecadados de {goal}',
  goalReached: 'Atingimos a meta. Agradecemos a todos!',
  embedSource: 'Carrega de {host}',
  embedOpen: 'Abrir em {host}',
  embedOffline: 'Isto precisa de internet. Tente de novo quando tiver.',

  notifyMe: 'Avise-me',

  // Beside that switch, in each of its states
  notifyOff: 'Desativado. Ative para saber de cada chegada.',
  notifyOn: 'Ativado. Você vai saber de cada chegada.',
  notifyStarting: 'Ativando…',
  notifyWaiting: 'Ainda não ativado. Será ativado quando a conexão voltar.',
  notifyBlocked:
    'As notificações estão bloqueadas. Permita-as para este site nas configurações do navegador.',
  notifyUnsupported: 'Este navegador não aceita notificações.',
  notifyInstallFirst:
    'Instale primeiro este site: toque em Compartilhar e depois em Adicionar à Tela de Início. Abra por lá para ativar.',
  notifyFull: 'Desativado. Este site não aceita mais inscrições no momento.',
  notifyUnavailable: 'Desativado. Este site não está enviando notificações no momento.',
  notifyFailed:
    'Desativado. Este navegador não conseguiu configurar as notificações. Tente mais tarde.',

  someNews: 'Há novidades. Toque para ler.',
  newDogTitle: '{name} chegou',
  newDogsTitle: { one: 'Chegou {count} novo cão', other: 'Chegaram {count} novos cães' },
  meetDogs: 'Venha conhecer {names}.',
  moreNames: { one: 'mais {count}', other: 'mais {count}' },

  // The editor: its frame, and signing in
  editTitle: 'Edição',
  editAppName: 'Edição de {site}',
  editNeedsScripts: 'O editor precisa de JavaScript.',
  editBack: 'Voltar à lista',
  editCancel: 'Cancelar',
  editDone: 'Pronto',
  editCannotStart: 'O editor não consegue iniciar',
  editInFrame: 'Ele não funciona dentro de outra página. Abra-o em uma aba própria.',
  editWelcome: 'Boas-vindas',
  editSignInAdvice:
    'Cole o token que você recebeu de quem administra o site, ou leia o código de acesso com a câmera deste telefone.',
  editToken: 'Token',
  editNoToken: 'Cole aqui o token ou o link de acesso.',
  editSignIn: 'Entrar',
  editOtherToken: 'Usar outro token',
  editThisDevice: 'Compartilhar acesso ou sair',
  editOtherPhone: 'Dar acesso a outro telefone',
  editOtherPhoneAdvice: 'Mostre um código para outra pessoa da equipe ler com a câmera.',
  editShowCode: 'Mostrar código QR',
  editCodeLabel: 'Código QR que dá acesso a um telefone',
  editCodeWarning:
    'Quem tiver este código pode alterar o site e ler todos os dados, inclusive os privados. Mostre-o só a pessoas de confiança.',
  editCopyLink: 'Copiar o link',
  editSignOutTitle: 'Terminou de usar este aparelho?',
  editSignOutAdvice: 'Ao sair, o token e os dados dos cães são apagados dele.',
  editSignOut: 'Sair',
  editSignOutQuestion: 'Sair sem publicar?',
  editSignOutLoses: {
    one: '{count} alteração está só neste aparelho e será apagada.',
    other: '{count} alterações estão só neste aparelho e serão apagadas.',
  },

  // The editor: its lists
  editSections: 'O que editar',
  editDogs: 'Cães',
  editPages: 'Páginas',
  editAddDog: 'Adicionar um cão',
  editAddPage: 'Adicionar uma página',
  editNoDogs: 'Ainda não há cães. Para começar, bastam um nome e uma foto.',
  editNoPages:
    'Ainda não há páginas. A maioria dos abrigos começa com “Quem somos” e “Como adotar”.',
  editShowMore: 'Ver mais cães',
  editLoading: 'Carregando os cães…',
  editWorkingOffline:
    'Sem conexão. Pode continuar: suas alterações ficam neste aparelho até você publicar.',
  editFirstVisitOffline: 'Não há conexão, e o editor precisa dela na primeira vez.',
  editUnsaved: 'Ainda não salvo',
  editGoOn: 'Continuar com {title}',
  editDiscard: 'Descartar',
  editDiscardQuestion: 'Descartar o que você preencheu?',
  editDiscardDetail: 'Os textos e as fotos que você não salvou serão apagados deste aparelho.',

  // The editor: changes that wait
  editWaiting: {
    none: '{count} alterações pendentes',
    one: '{count} alteração pendente',
    other: '{count} alterações pendentes',
  },
  editUndoQuestion: 'Desfazer esta alteração?',
  editUndoDetail: 'Os textos e as fotos adicionados com ela serão apagados.',
  editAdded: 'Você adicionou {name}',
  editRemoved: 'Você removeu {name}',
  editRenamed: '{name} agora se chama {newName}',
  editChanged: 'Alterações em {name}: {fields}',
  editNowAvailable: '{name} agora está para adoção',
  editNowPending: 'A adoção de {name} está em curso',
  editNowAdopted: '{name} já tem um lar',
  editNowHidden: '{name} não aparece mais no site',
  editPageAdded: 'Página {title} adicionada',
  editPageChanged: 'Página {title} alterada',
  editPageRemoved: 'Página {title} removida',
  editConverted: 'Arquivo do Excel convertido em dogs.csv',

  // The editor: publishing
  editPublish: 'Publicar',
  editSending: 'Publicando…',
  editBuilding:
    'Publicado. O site está sendo atualizado, o que leva alguns minutos. Você pode fechar esta página.',
  editLive: 'Suas alterações estão no ar.',
  editSent: 'Publicado. O site mostrará suas alterações quando o pipeline terminar.',
  editLate:
    'Suas alterações estão seguras, mas o site ainda não as mostra. Peça a quem o administra para ver a última execução do pipeline, ao lado do commit mais recente do repositório.',
  editSeeSite: 'Ver o site',
  editSeeCommit: 'Ver o commit',
  editConflictTitle: 'Outra pessoa também alterou isto',
  editConflictAdvice: 'Escolha o que manter. Suas outras alterações ficam como estão.',
  editConflictField: '{name}: {field}',
  editConflictMine: 'Sua versão',
  editConflictTheirs: 'A outra versão',
  editConflictRemove: 'Remover do site',
  editConflictKeep: 'Manter, com as outras alterações',
  editEmpty: '(vazio)',
  editNotNow: 'Agora não',
  editContinue: 'Continuar',
  editStatusesTitle: 'O que significam estas situações?',
  editStatusesAdvice:
    'Para que um cão oculto nunca reapareça por engano, o site vai mostrar apenas os cães cuja situação entende. A resposta pode esperar: o cão fica oculto de qualquer forma.',

  // The editor: a dog's form
  editNewDog: 'Nova ficha',
  editName: 'Nome',
  editStatus: 'Situação',
  editAvailable: 'Para adoção',
  editPending: 'Adoção em curso',
  editAdopted: 'Já tem um lar',
  editHidden: 'Fora do site',
  editBorn: 'Data de nascimento',
  editAge: 'Idade',
  editAgeHint: 'ou “2 anos”',
  editGoodWithKids: 'Convive com crianças',
  editGoodWithDogs: 'Convive com cães',
  editGoodWithCats: 'Convive com gatos',
  editYes: 'Sim',
  editNo: 'Não',
  editNotKnown: 'Não se sabe',
  editTagsHint: 'Separe com vírgulas.',
  editStory: 'História',
  editStoryHint: 'Como é o seu jeito, e que tipo de lar seria ideal?',
  editVideo: 'Endereço do vídeo',
  editVideoHint: 'Do YouTube ou do Vimeo.',
  editClips: 'Vídeos',
  editRemoveClip: 'Remover vídeo',
  editMore: 'Mais detalhes',
  editArrived: 'Data de chegada',
  editBondedWith: 'Inseparável de',
  editLink: 'Link para adotar',
  editLinkHint: 'Só se tiver um formulário ou endereço próprio.',
  editSave: 'Salvar',
  editPreview: 'Prévia',
  editClosePreview: 'Fechar',
  editPreviewTile: 'Entre os outros cães',
  editPreviewPage: 'Sua própria página',
  editHiddenPreview: 'Ninguém verá nada disto enquanto a situação for “Fora do site”.',
  editRemove: 'Remover',
  editRemoveDog: 'Remover {name}',
  editRemoveDogQuestion: 'Remover {name}?',
  editRemoveDogDetail:
    'A ficha e as fotos serão apagadas. Para mantê-las, mude a situação para “Já tem um lar” ou “Fora do site”.',

  // The editor: photos
  editPhotos: 'Fotos',
  editAddPhotos: 'Adicionar fotos',
  editTakePhoto: 'Tirar uma foto',
  editAddingPhoto: 'Adicionando a foto {number} de {total}…',
  editPhotoNumber: 'Foto {number} de {total}',
  editPhotosHint: 'A primeira é a capa. Toque em uma para mover, remover ou ajustar o foco.',
  editMakeFirst: 'Usar como capa',
  editMoveEarlier: 'Mover para antes',
  editMoveLater: 'Mover para depois',
  editRemovePhoto: 'Remover foto',
  editSetFocus: 'Ajuste o foco com um toque ou com as setas',
  editFocusHint: 'Toque no focinho para mantê-lo dentro do quadrado.',
  editAutomaticFocus: 'Limpar o foco',
  editPhotoLoading: 'Carregando a foto…',
  editPhotoUnseen: 'Não é possível mostrar esta foto agora. Você ainda pode movê-la ou removê-la.',
  editNotAPicture: '{file} não é uma imagem que possa ser usada.',
  editPhotoCutOff: 'O arquivo {file} está incompleto. Copie-o de novo.',
  editPhotoTooLarge: '{file} é grande demais. Escolha uma cópia menor.',
  editPhotoTwice: '{file} já está aqui.',
  editPhotoNotKept: 'O arquivo {file} não foi adicionado. {reason}',
  editHeicAsItIs:
    'Este navegador não consegue abrir {file}, que será enviado como está. Se ele registra o local da foto, o repositório guardará isso, embora o site nunca mostre.',
  editPhotoLost:
    'Uma das fotos novas não está mais neste aparelho. Desfaça essa alteração e adicione a foto de novo.',

  // The editor: a page's form
  editNewPage: 'Nova página',
  editPageText: 'Texto',
  editPageHint:
    'Comece pelo título, como em “# Quem somos”. Use ## para um subtítulo, - para uma lista, **negrito** e [texto](endereço) para um link.',
  editNoTitle: 'Comece com um título, como em “# Quem somos”.',
  editRemovePage: 'Remover esta página',
  editRemovePageQuestion: 'Remover a página {title}?',
  editRemovePageDetail: 'Ela sai do site e do menu.',
  editUnsafeLink: '{target} não é um endereço permitido em um link, por isso ficará como texto.',
  editDeadLink: 'O link para {target} não leva a lugar nenhum.',
  editRemotePicture: '{target} está em outro site, por isso não vai aparecer.',
  editMissingPicture: 'Não há nenhuma imagem chamada {target}.',
  editBadBlock: '{target} tem um erro e pode não aparecer.',
  editForeignMark: '{target} é para outro criador de sites e não vai aparecer.',
  editOpenComment:
    'Um comentário que começa com {target} nunca termina, por isso esconde o resto da página.',
  editBadFrontMatter:
    'Não é possível ler as configurações do início, por isso a página não será publicada.',
  editEmptyPage: 'Esta página não tem texto, por isso não será publicada.',
  editPageTooLarge: 'Esta página é longa demais, ou as suas listas têm níveis demais.',
  editRawHtml: '{target} é HTML e vai aparecer tal como você digitou.',

  // The editor: what is said beside a field, or stops a change
  editReadsAs: 'O site vai mostrar isto como “{text}”.',
  editNotUnderstood: 'O site não entende isto e vai deixar de fora.',
  editNotADate: 'O site não reconhece esta data e vai deixá-la de fora.',
  editNotAFocus: 'Não é possível ler o foco de uma foto. Toque nela para ajustar de novo.',
  editNotALink:
    'Isto não é um endereço da web, um e-mail nem um telefone, por isso o site vai deixar de fora.',
  editNotAVideo:
    'Isto não é um endereço do YouTube nem do Vimeo, por isso o site vai deixar de fora.',
  editNoPartner: 'Ninguém mais no site se chama {text}, por isso as páginas não serão ligadas.',
  editNoName: 'Escreva um nome.',
  editNoPhoto: 'Adicione pelo menos uma foto.',
  editFilesLeftOut: 'Não aparece no site',
  editClipNeedsFfmpeg:
    '{file} não aparece porque a hospedagem do site não consegue preparar vídeos. Avise a pessoa responsável.',
  editUnreadablePhoto:
    'A foto {number} está danificada ou é grande demais, e o site não consegue mostrá-la. Remova-a desta ficha.',
  editUnreadableFile:
    'O arquivo {file} está danificado ou é grande ou longo demais, e o site não consegue mostrá-lo. Remova-o ou fale com quem administra o site.',
  editTooManyPhotos: 'Não cabem mais fotos no site. Remova algumas primeiro.',
  editDogGone: 'Outra pessoa removeu esta ficha. Desfaça esta alteração para publicar o resto.',
  editSheetWouldBreak: 'Com esta alteração, a planilha ficaria grande demais ou ilegível.',
  editWouldBeMisread:
    'Com esta alteração, o site confundiria {name}. Tente outro nome, ou peça a quem o administra para ver a planilha.',
  editOverruled:
    'Não é possível alterar {field} aqui, pois isso depende de outra coluna ou das configurações. Fale com quem administra o site.',
  editNotAPage: 'O site não pode ter uma página neste endereço. Tente outro título.',
  editLinkedFile: '{path} é um link para outro arquivo, que o editor não altera.',
  editWorkbookFirst:
    'Os cães estão em um arquivo do Excel, que o editor nunca reescreve. Converta-o para alterá-los aqui.',
  editConvert: 'Converter',
  editConvertQuestion: 'Converter o arquivo do Excel?',
  editConvertDetail:
    'As linhas são copiadas para dogs.csv, que o Excel também abre. A partir daí, o site lê só o novo arquivo.',

  // The editor: when something fails
  editOffline:
    'Não há conexão. Suas alterações ficam neste aparelho: tente de novo quando tiver sinal.',
  editServerStopped:
    'O DogVille não está em execução. Suas alterações ficam neste navegador. Execute “npm start” e tente de novo.',
  editDeviceFull:
    'Este aparelho está sem espaço, por isso nada foi salvo. Publique o que está pendente ou libere espaço, e tente de novo.',
  editComputerFull: 'O disco deste computador está cheio. Libere espaço e tente de novo.',
  editTokenExpired:
    'Este token expirou ou está incorreto. Peça um novo a quem administra o site. Suas alterações estão guardadas.',
  editTokenReadOnly:
    'Este token é só de leitura. Peça a quem administra o site um que possa escrever no repositório. Suas alterações estão guardadas.',
  editBranchProtected:
    'O branch do site é protegido, e o editor não pode publicar nele. Peça a quem o administra para permitir. Suas alterações estão guardadas.',
  editRepositoryNotFound:
    'Este token não dá acesso ao repositório do site ou ao seu branch. Peça a quem o administra para verificar.',
  editRateLimit: {
    one: 'O limite do GitHub foi atingido. Tente de novo em {count} minuto. Suas alterações estão guardadas.',
    other:
      'O limite do GitHub foi atingido. Tente de novo em {count} minutos. Suas alterações estão guardadas.',
  },
  editBusy: 'Outras pessoas estão publicando agora. Tente de novo daqui a pouco.',
  editNoGit: 'Suas alterações estão salvas na pasta. Para publicá-las, instale o git.',
  editNoRepository:
    'Suas alterações estão salvas na pasta, que não é um repositório git. Execute “git init” nela e adicione um remoto, ou publique com “npm run deploy”.',
  editNoRemote:
    'O repositório não tem um remoto. Adicione um com “git remote add origin” e o endereço, e publique de novo.',
  editNoBranch:
    'O repositório não está em um branch. Vá para um com “git switch” e publique de novo.',
  editNoIdentity:
    'O git não sabe quem você é. Defina “user.name” e “user.email” com “git config” e publique de novo.',
  editNeedsPull:
    'O remoto tem alterações que faltam nesta pasta. Execute “git pull” nela e publique de novo. O git disse: {detail}',
  editPushRefused:
    'O envio foi recusado. Confira se “git push” funciona na pasta do site e publique de novo. O git disse: {detail}',
  editChangedByHand: 'Não é possível desfazer, pois {path} foi alterado à mão depois disso.',
  editSheetUnusable:
    'Não é possível ler a planilha dos cães. Peça a quem administra o site para executar “npm run build”, que explica o motivo.',
  editSheetRowUnusable:
    'Não é possível ler a planilha dos cães a partir da linha {row}. Peça a quem administra o site para executar “npm run build”, que explica o motivo.',
  editNothingNew: 'Não havia nada de novo para publicar.',
  editCutOff: 'A publicação foi interrompida. Suas alterações foram mantidas: publique de novo.',
  editAlreadyPublished:
    'Essa alteração já foi publicada. Para revertê-la, altere de volta e publique de novo.',
  editMaybePublished: 'Essa alteração talvez já esteja publicada. Desfaça quando a conexão voltar.',
  editGitHubDown:
    'O GitHub está com problemas (erro {status}). Suas alterações ficam neste aparelho: tente de novo em alguns minutos.',
  editNeedsPhoto: 'Falta uma foto',
  editKeptBack: 'Fora do site',
  editKeptBackHint:
    'O site não os mostra porque falta a ficha ou a situação não está clara. Abra um e escolha a situação.',
  editHasRecord:
    '{name} já tem uma ficha sem foto. Se for o mesmo cão, volte e adicione as fotos lá.',
  editFutureDate: 'Esta data está no futuro.',
  editSameDog: '{name} agora pode ser outro cão com o mesmo nome',
  editSameDogYes: 'É o mesmo cão: aplicar minha alteração',
  editSameDogNo: 'Deixar este cão como está',
  editNoPhotoYet: 'Sem foto, o cão não aparece no site.',
  editFailed: 'Não funcionou: {detail}',
};
