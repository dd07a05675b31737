// All that visitors and volunteers read. Each phrase is whole, and is text, never markup.
// Owners replace phrases by key, so a released key keeps its name and its placeholders.
// A new key needs its translation in each language beside this file.

export const en = {
  // Around every page
  skipToContent: 'Skip to content',
  siteMenu: 'Site',
  menuDogs: 'Dogs',
  menuFavourites: 'Favourites',
  menuNews: 'News',
  menuMore: 'More',
  contact: 'Contact',
  donate: 'Donate',
  feed: 'Feed',
  saveAllButton: 'Save all for offline',
  install: 'Install',
  installHint: 'To install this site, tap Share, then Add to Home Screen.',
  dismiss: 'Got it',
  pageTitle: '{page} · {site}',
  siteSummary: 'Meet the dogs of {site}.',

  // What a new site says, until its owner rewrites index.html and manifest.json
  sampleHeading: 'Welcome to the home of Dogs',
  sampleIntro: 'Come in and say hello.',
  sampleDescription: 'Meet the dogs of {site}. Browse them anywhere, with or without a signal.',
  sampleWelcome: 'Welcome to {site}',
  sampleAdoptTitle: 'How to adopt',
  sampleAdoptChoose: 'Choose a dog, and tell us about your home.',
  sampleAdoptMeet: 'Come and meet each other.',
  sampleAdoptHome: 'Go home together.',
  sampleFosterTitle: 'Foster',
  sampleFosterText: 'Give a dog a place to stay until it finds its family.',
  sampleDonateText: 'Your gift pays for food, shelter and the vet.',

  // The grid
  allDogs: 'All dogs',
  dogCount: { one: '{count} dog', other: '{count} dogs' },
  pages: 'Pages',
  pageOf: 'Page {page} of {last}',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  noDogs: 'No dogs right now',
  noDogsAdvice: 'Come back soon to see who has arrived.',

  // Search
  search: 'Search dogs',
  filters: 'Filters',
  any: 'Any',
  tags: 'Tags',
  clearSearch: 'Clear',
  found: { none: 'No dogs found', one: '{count} dog found', other: '{count} dogs found' },
  noMatch: 'Nobody here matches that',
  noMatchAdvice: 'Try fewer words or filters.',
  showAll: 'Show all dogs',

  // Favourites
  favourite: 'Favourite {name}',
  favourites: 'Your favourites',
  noFavourites: 'No favourites yet',
  noFavouritesAdvice: 'Tap a heart to keep that dog here, even offline.',
  favouriteRemoved: 'Removed from your favourites',
  undo: 'Undo',
  favouritesNotKept: 'This browser cannot keep your favourites after you leave.',

  // A dog
  photoOf: 'Photo of {name}',
  laterPhotoOf: 'Photo {number} of {name}',
  videoOf: 'Video of {name}',
  laterVideoOf: 'Video {number} of {name}',
  hasVideo: 'Has a video',
  dogSummary: 'Meet {name} at {site}.',
  breed: 'Breed',
  sex: 'Sex',
  born: 'Born',
  status: 'Status',
  available: 'Available',
  askAbout: 'Ask about {name}',
  adopted: 'Adopted',
  foundHome: '{name} has found a home!',
  backToDogs: 'Back to the dogs',
  moreDogs: 'More dogs',
  previous: 'Previous',
  next: 'Next',
  share: 'Share',
  linkCopied: 'Link copied',
  copyThisLink: 'Copy this link: {address}',

  // On paper
  codeOf: 'QR code of the page of {name}',
  scanToMeet: 'Scan to meet {name}',
  codeNeedsUrl: 'For a QR code here, set "url" in dogville.json to the address of this site.',
  cardsTitle: 'Kennel cards',
  cardsAdvice: {
    one: '{count} card, for A4 or Letter paper.',
    other: '{count} cards, two to a sheet of A4 or Letter.',
  },
  cardsNeedUrl:
    'These cards have no QR codes yet. Set "url" in dogville.json to the address of this site, and publish it again.',
  noCards: 'No cards to print',
  noCardsAdvice: 'No dog is waiting for a home right now.',
  noSuchCard: 'That dog has no card',
  noSuchCardAdvice: 'The dog may have found a home, or the address may be mistyped.',
  allCards: 'All cards',
  onlyCardOf: 'Only the card of {name}',
  print: 'Print',
  preparingCards: 'Loading the photos…',

  // In another site's page
  embedTitle: 'The dogs of {site}',
  seeAllDogs: 'See all the dogs',
  embedNoMatch: 'No dogs like that right now',

  // Finding the right dog
  age: 'Age',
  agePuppy: 'Puppy',
  ageYoung: 'Young',
  ageAdult: 'Adult',
  ageSenior: 'Senior',
  bornInMonth: 'Born {month}',
  bornInYear: 'Born in {year}',
  roughAge: 'About {age}',
  size: 'Size',
  sizeSmall: 'Small',
  sizeMedium: 'Medium',
  sizeLarge: 'Large',
  sizeExtraLarge: 'Extra large',
  sexMale: 'Male',
  sexFemale: 'Female',
  goodWith: 'Good with',
  kids: 'Kids',
  dogs: 'Dogs',
  cats: 'Cats',
  goodWithKids: 'Good with kids',
  goodWithDogs: 'Good with dogs',
  goodWithCats: 'Good with cats',
  notGoodWithKids: 'Needs a home without kids',
  notGoodWithDogs: 'Needs a home without other dogs',
  notGoodWithCats: 'Needs a home without cats',
  unknownWithKids: 'Not known with kids',
  unknownWithDogs: 'Not known with dogs',
  unknownWithCats: 'Not known with cats',
  bondedWith: 'Bonded with {name}',
  bondedAdvice: 'They go home together.',
  pending: 'Pending',
  spokenFor: '{name} is spoken for at the moment, but plans can change.',
  arrivedOn: 'Arrived on {date}',
  photographedOn: 'Photographed on {date}',
  watch: 'Watch a video of {name}',
  wantHomes: { one: '{count} dog wants a home', other: '{count} dogs want a home' },
  haveHomes: { one: '{count} dog has found a home', other: '{count} dogs have found a home' },
  alsoHaveHomes: { one: '{count} adopted', other: '{count} adopted' },
  happyTails: 'Happy tails',
  happyTailsIntro: 'These dogs have found their people.',
  noHappyTails: 'No happy tails yet',
  noHappyTailsAdvice: 'The first one could be yours.',

  // Single words that a visitor may type into the search, with spaces between them
  termsForPuppy: 'puppy puppies',
  termsForSenior: 'senior seniors',
  termsForKids: 'kid kids child children',
  termsForDogs: 'dog dogs',
  termsForCats: 'cat cats',
  // Single words that deny, so that a search for "cats" skips a story that says "no cats"
  termsForNo:
    'no not never without cannot can’t isn’t doesn’t won’t hates dislikes chases afraid scared free',

  // Applying
  applyFor: 'Apply to adopt {name}',
  subject: 'Asking about {name}',
  /** When the owner's link has a subject that does not name the dog. */
  ownSubject: '{subject}: {name}',
  needsConnection: 'Needs a connection',
  applyLater: 'The form needs a connection. Keep {name} close until you are back online.',
  keepAsFavourite: 'Keep as a favourite',
  emailInstead: 'Write an e-mail',
  askAboutAll: { one: 'Ask about {count} dog', other: 'Ask about {count} dogs' },
  copyMessage: {
    one: 'Copy a message about {count} dog',
    other: 'Copy a message about {count} dogs',
  },
  messageOpening: {
    one: 'Hello, I would like to know more about {count} of your dogs:',
    other: 'Hello, I would like to know more about {count} of your dogs:',
  },
  messageCopied: 'The message is copied. Paste it where you write to us.',
  messageToCopy: 'A message to copy',

  // The viewer
  viewer: 'Photo viewer',
  closeViewer: 'Close',
  zoom: 'Zoom',
  previousPhoto: 'Previous photo',
  nextPhoto: 'Next photo',
  photoFailed: 'This photo could not be loaded.',

  // When there is no page to show
  loadFailed: 'The dogs could not be loaded',
  loadFailedAdvice: 'Check your connection, then try again.',
  tryAgain: 'Try again',
  offlineTitle: 'This page needs a connection',
  offlineAdvice: 'It is not saved on this device, but the dogs are.',
  notFound: 'Page not found',
  notFoundAdvice: 'We sniffed everywhere. It may have moved, or found a new home.',
  badRequest: 'That address does not look right',
  badRequestAdvice: 'Check the link, or start again from the dogs.',
  seeTheDogs: 'See the dogs',

  // Offline
  youAreOffline: 'You are offline',
  newVersion: 'A new version is ready',
  reload: 'Reload',
  storageFull:
    'This device is out of space, so not everything is saved for offline. Free some space and come back.',

  saveAllIntro: 'Keep every dog and photo on this device, for places with no signal.',
  saveAllInstallFirst:
    'On an iPhone or iPad, add this site to your Home Screen first and save from there. The installed app has storage of its own.',
  saveAllMeasuring: 'Working out the size…',
  saveAllProgress: 'Saved so far',
  saveAllStart: 'Save all',
  saveAllCancel: 'Cancel',
  saveAllRemove: 'Remove saved photos',
  saveAllClose: 'Close',
  saveAllUnavailable: 'Saving is not available right now. Reload the page and try again.',

  saveAllSize: 'It takes {total}.',
  saveAllSaving: 'Saving: {saved} of {total}.',
  saveAllWaiting: '{saved} of {total} saved. The rest follows when it can be reached.',
  saveAllRefused: '{saved} of {total} saved. This site’s host does not let the rest be kept.',
  saveAllVideos: 'Also save the videos ({total})',
  saveAllDone: 'Everything is saved ({total}). New dogs are added when you visit online.',

  // News and notifications
  newsTitle: 'News',
  newsDescription: 'New dogs and other news from {site}.',
  newsNeedsScripts: 'The news needs JavaScript.',
  loadingPosts: 'Fetching the news…',
  noPosts: 'No news yet.',
  postsUnavailable: 'This news cannot be fetched just now. Check your connection.',
  seeTheDog: 'See the dog',
  latestPosts: 'Latest',
  earlierMonths: 'Earlier months',

  // Posts, events and drives
  allNews: 'All news',
  dogsInPost: 'In this story',
  eventsTitle: 'Events',
  eventsDescription: 'Where to meet the dogs of {site}.',
  allEvents: 'All events',
  noEvents: 'No events are planned just now.',
  eventEnded: 'This event has ended.',
  showOnMap: 'Show on a map',
  addToCalendar: 'Add to calendar',
  addAllToCalendar: 'Add all to calendar',
  dogsAtEvent: 'Who you can meet',
  goalProgress: '{raised} raised of {goal}',
  goalReached: 'We have reached our goal. Thank you!',

  notifyMe: 'Notify me',

  // Beside the notification switch, in each of its states
  notifyOff: 'Off. Turn this on to hear when a new dog arrives.',
  notifyOn: 'On. You will hear when a new dog arrives.',
  notifyStarting: 'Turning on…',
  notifyWaiting: 'Not on yet. It will turn on when the connection is back.',
  notifyBlocked: 'Notifications are blocked. Allow them for this site in your browser’s settings.',
  notifyUnsupported: 'Notifications are not supported in this browser.',
  notifyInstallFirst:
    'Install this site first: tap Share, then Add to Home Screen. Open it from there to turn this on.',
  notifyFull: 'Off. This site cannot take more followers just now.',
  notifyUnavailable: 'Off. This site is not sending notifications just now.',
  notifyFailed: 'Off. This browser could not set up notifications. Try again later.',

  someNews: 'There is news. Tap to read it.',
  newDogTitle: '{name} has arrived',
  newDogsTitle: { one: '{count} new dog has arrived', other: '{count} new dogs have arrived' },
  meetDogs: 'Come and meet {names}.',
  /** The last of a long list of names. */
  moreNames: { other: '{count} more' },

  // The editor: its frame, and signing in
  editTitle: 'Editor',
  editAppName: 'Editor for {site}',
  editNeedsScripts: 'The editor needs JavaScript.',
  editBack: 'Back to the list',
  editCancel: 'Cancel',
  editDone: 'Done',
  editCannotStart: 'The editor cannot start',
  editInFrame: 'It does not run inside another page. Open it in a tab of its own.',
  editWelcome: 'Welcome',
  editSignInAdvice:
    'Paste the token that the site’s owner gave you, or scan their sign-in code with this phone’s camera.',
  editToken: 'Token',
  editNoToken: 'Paste the token or the sign-in link here.',
  editSignIn: 'Sign in',
  editOtherToken: 'Use another token',
  editThisDevice: 'Share access or sign out',
  editOtherPhone: 'Sign in another phone',
  editOtherPhoneAdvice: 'Show a code for another volunteer to scan with their camera.',
  editShowCode: 'Show QR code',
  editCodeLabel: 'QR code that signs a phone in',
  editCodeWarning:
    'Whoever has this code can change the site and read all its records, private ones too. Show it only to people you trust.',
  editCopyLink: 'Copy the link',
  editSignOutTitle: 'Finished with this device?',
  editSignOutAdvice: 'Signing out removes the token and the dogs’ records from it.',
  editSignOut: 'Sign out',
  editSignOutQuestion: 'Sign out without publishing?',
  editSignOutLoses: {
    one: '{count} change is only on this device, and will be deleted.',
    other: '{count} changes are only on this device, and will be deleted.',
  },

  // The editor: its lists
  editSections: 'What to edit',
  editDogs: 'Dogs',
  editPages: 'Pages',
  editAddDog: 'Add a dog',
  editAddPage: 'Add a page',
  editNoDogs: 'No dogs yet. A name and a photo are all that the first one needs.',
  editNoPages: 'No pages yet. Most rescues start with “About us” and “How to adopt”.',
  editShowMore: 'Show more dogs',
  editLoading: 'Fetching the dogs…',
  editWorkingOffline:
    'No connection. Carry on: your changes are kept on this device until you publish them.',
  editFirstVisitOffline: 'There is no connection, and the editor needs one to begin with.',
  editUnsaved: 'Not saved yet',
  editGoOn: 'Carry on with {title}',
  editDiscard: 'Discard',
  editDiscardQuestion: 'Discard what you entered?',
  editDiscardDetail: 'The words and photos that you did not save will be deleted from this device.',

  // The editor: changes that wait
  editWaiting: { one: '{count} change waiting', other: '{count} changes waiting' },
  editUndoQuestion: 'Undo this change?',
  editUndoDetail: 'The words and photos that were added with it will be deleted.',
  editAdded: 'Added {name}',
  editRemoved: 'Removed {name}',
  editRenamed: 'Renamed {name} to {newName}',
  editChanged: 'Changed {name}: {fields}',
  editNowAvailable: '{name} is now available',
  editNowPending: '{name} is now pending',
  editNowAdopted: '{name} is now adopted',
  editNowHidden: '{name} is now hidden',
  editPageAdded: 'Added the page {title}',
  editPageChanged: 'Changed the page {title}',
  editPageRemoved: 'Removed the page {title}',
  editConverted: 'Converted the workbook to dogs.csv',

  // The editor: publishing
  editPublish: 'Publish',
  editSending: 'Publishing…',
  editBuilding:
    'Published. The site is being updated, which takes a few minutes. You may close this page.',
  editLive: 'Your changes are live.',
  editSent: 'Published. The site will show your changes once its pipeline has run.',
  editLate:
    'Your changes are safe, but the site still does not show them. Ask the owner to look at the pipeline’s last run, which is beside the newest commit in the repository.',
  editSeeSite: 'See the site',
  editSeeCommit: 'See the commit',
  editConflictTitle: 'Someone else changed this too',
  editConflictAdvice: 'Choose which to keep. All your other changes stay as they are.',
  editConflictField: '{name}: {field}',
  editConflictMine: 'Yours',
  editConflictTheirs: 'Theirs',
  editConflictRemove: 'Remove from the site',
  editConflictKeep: 'Keep, with their changes',
  editEmpty: '(empty)',
  editNotNow: 'Not now',
  editContinue: 'Continue',

  // The editor: a dog's form
  editNewDog: 'New dog',
  editName: 'Name',
  editStatus: 'Status',
  editAvailable: 'Available',
  editPending: 'Pending',
  editAdopted: 'Adopted',
  editHidden: 'Hidden',
  editBorn: 'Birth date',
  editAge: 'Age',
  editAgeHint: 'or “2 years”',
  editGoodWithKids: 'Good with kids',
  editGoodWithDogs: 'Good with dogs',
  editGoodWithCats: 'Good with cats',
  editYes: 'Yes',
  editNo: 'No',
  editNotKnown: 'Not known',
  editTagsHint: 'Put a comma between them.',
  editStory: 'Story',
  editStoryHint: 'What is this dog like, and what kind of home would suit?',
  editVideo: 'Video address',
  editVideoHint: 'From YouTube or Vimeo.',
  editClips: 'Clips',
  editRemoveClip: 'Remove clip',
  editMore: 'More details',
  editArrived: 'Arrival date',
  editBondedWith: 'Bonded with',
  editLink: 'Link to apply',
  editLinkHint: 'Only if this dog has a form or an address apart from the others.',
  editSave: 'Save',
  editPreview: 'Preview',
  editClosePreview: 'Close',
  editPreviewTile: 'Among the other dogs',
  editPreviewPage: 'The dog’s own page',
  editHiddenPreview: 'Visitors will see none of this while the status is Hidden.',
  editRemove: 'Remove',
  editRemoveDog: 'Remove {name}',
  editRemoveDogQuestion: 'Remove {name}?',
  editRemoveDogDetail:
    'The dog’s record and photos are deleted. To keep them, set the status to Adopted or Hidden instead.',

  // The editor: photos
  editPhotos: 'Photos',
  editAddPhotos: 'Add photos',
  editTakePhoto: 'Take a photo',
  editAddingPhoto: 'Adding photo {number} of {total}…',
  editPhotoNumber: 'Photo {number} of {total}',
  editPhotosHint: 'The first is the cover. Tap one to move it, remove it or set its focus.',
  editMakeFirst: 'Make cover',
  editMoveEarlier: 'Move earlier',
  editMoveLater: 'Move later',
  editRemovePhoto: 'Remove photo',
  editSetFocus: 'Set the focus, by a tap or with the arrow keys',
  editFocusHint: 'Tap the dog’s face to keep it in the square.',
  editAutomaticFocus: 'Clear the focus',
  editPhotoLoading: 'Fetching the photo…',
  editPhotoUnseen: 'This photo cannot be shown here just now. It can still be moved or removed.',
  editNotAPicture: '{file} is not a picture that can be used.',
  editPhotoCutOff: '{file} is cut off before its end. Copy it again.',
  editPhotoTooLarge: '{file} is too large. Choose a smaller copy.',
  editPhotoTwice: '{file} is here already.',
  editPhotoNotKept: '{file} was not added. {reason}',
  editHeicAsItIs:
    'This browser cannot open {file}, so it goes as it is. If it records where it was taken, the repository will keep that, though the site never shows it.',
  editPhotoLost:
    'This device no longer has one of the new photos. Undo that change, and add the photo again.',

  // The editor: a page's form
  editNewPage: 'New page',
  editPageText: 'Text',
  editPageHint:
    'Start with the title, as in “# About us”. Use ## for a heading, - for a list, **bold**, and [words](address) for a link.',
  editNoTitle: 'Start with a title, as in “# About us”.',
  editRemovePage: 'Remove this page',
  editRemovePageQuestion: 'Remove the page {title}?',
  editRemovePageDetail: 'It leaves the site and its menu.',
  editUnsafeLink:
    '{target} is not a kind of address that a link may have, so it will be plain text.',
  editDeadLink: 'The link to {target} leads nowhere.',
  editRemotePicture: '{target} is on another site, so it will not be shown.',
  editMissingPicture: 'There is no picture called {target}.',
  editBadBlock: '{target} has a mistake, and may not be shown.',
  editRawHtml: '{target} is HTML, and will be shown just as you typed it.',

  // The editor: what is said beside a field, or stops a change
  editReadsAs: 'The site will show this as “{text}”.',
  editNotUnderstood: 'The site cannot make sense of this, and will leave it out.',
  editNotADate: 'The site cannot tell which date this is, and will leave it out.',
  editNotAFocus: 'A photo’s focus cannot be read. Tap the photo to set it again.',
  editNotALink:
    'This is not a web address, an e-mail address or a phone number, so the site will leave it out.',
  editNotAVideo: 'This is not a YouTube or Vimeo address, so the site will leave it out.',
  editNoPartner: 'No other dog on the site is called {text}, so their pages will not be linked.',
  editNoName: 'Give the dog a name.',
  editNoPhoto: 'Add at least one photo.',
  editUnreadablePhoto:
    'Photo {number} is damaged or too large, so the site cannot show it. Remove it from this dog’s photos.',
  editUnreadableFile:
    '{file} is damaged, too large or too long, so the site cannot show it. Remove it, or ask the owner.',
  editTooManyPhotos: 'The site has as many photos as it can take. Remove some first.',
  editDogGone: 'Someone else has removed this dog. Undo this change to publish the rest.',
  editSheetWouldBreak: 'With this change the sheet would be too large, or could not be read.',
  editWouldBeMisread:
    'With this change the site would get {name} wrong. Try another name, or ask the owner to look at the sheet.',
  editOverruled:
    '{field} cannot be changed here, since another column or the site’s settings decide it. Ask the owner.',
  editNotAPage: 'The site cannot have a page at this address. Try another title.',
  editLinkedFile: '{path} is a link to another file, which the editor does not change.',
  editWorkbookFirst:
    'The dogs are in an Excel workbook, which the editor never rewrites. Convert it to change them here.',
  editConvert: 'Convert',
  editConvertQuestion: 'Convert the workbook?',
  editConvertDetail:
    'Its rows are copied to dogs.csv, which Excel opens too. From then on the site reads that file, and no longer the workbook.',

  // The editor: when something fails
  editOffline:
    'There is no connection. Your changes are kept on this device, so try again when you have a signal.',
  editServerStopped:
    'DogVille is not running. Your changes are kept in this browser. Run “npm start”, then try again.',
  editDeviceFull:
    'This device is out of space, so that was not kept. Publish what is waiting or free some space, then try again.',
  editComputerFull: 'This computer’s disk is full. Free some space, then try again.',
  editTokenExpired:
    'This token has expired, or is not right. Ask the owner for a new one. Your changes are kept.',
  editTokenReadOnly:
    'This token is read-only. Ask the owner for one that may write the repository’s contents. Your changes are kept.',
  editBranchProtected:
    'The site’s branch is protected, so the editor cannot publish to it. Ask the owner to allow that. Your changes are kept.',
  editRepositoryNotFound:
    'This token does not reach the site’s repository or its branch. Ask the owner to check it.',
  editRateLimit: {
    one: 'GitHub’s rate limit has been reached. Try again in {count} minute. Your changes are kept.',
    other:
      'GitHub’s rate limit has been reached. Try again in {count} minutes. Your changes are kept.',
  },
  editBusy: 'Others are publishing just now. Try again in a moment.',
  editNoGit: 'Your changes are saved in the folder. To publish them, install git.',
  editNoRepository:
    'Your changes are saved in the folder, which is not a git repository. Run “git init” there and add a remote, or publish with “npm run deploy”.',
  editNoRemote:
    'The repository has no remote to push to. Add one with “git remote add origin” and its address, then publish again.',
  editNoBranch:
    'The repository is not on a branch. Go to one with “git switch”, then publish again.',
  editNoIdentity:
    'Git does not know who you are. Set “user.name” and “user.email” with “git config”, then publish again.',
  editNeedsPull:
    'The remote has changes that this folder lacks. Run “git pull” there, then publish again. Git said: {detail}',
  editPushRefused:
    'The push was refused. Check that “git push” works in the site’s folder, then publish again. Git said: {detail}',
  editChangedByHand: 'This cannot be undone, since {path} has been changed by hand since.',
  editSheetUnusable:
    'The dogs’ sheet cannot be read. Ask the owner to run “npm run build”, which says why.',
  editSheetRowUnusable:
    'The dogs’ sheet cannot be read from row {row} on. Ask the owner to run “npm run build”, which says why.',
  editFailed: 'That did not work: {detail}',
} as const;
