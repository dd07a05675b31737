import { SITE_INFO_ID, type SiteInfo } from '../../views/siteInfo';
import { importBrowsing } from '../browse/importBrowsing';

const site = JSON.parse(document.getElementById(SITE_INFO_ID)!.textContent) as SiteInfo;
void importBrowsing(site).then((part) => part.startEmbed(site));
