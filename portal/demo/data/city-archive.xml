<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid>festival-papers</eadid>
    <filedesc>
      <titlestmt><titleproper>Guide to the papers of the Folklore Music Festival</titleproper></titlestmt>
    </filedesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>CA/31</unitid>
      <unittitle>Papers of the Folklore Music Festival</unittitle>
      <unitdate normal="1961/1989">1961–1989</unitdate>
      <origination><corpname>Harbour Festival Committee</corpname></origination>
      <physdesc><extent>14 boxes</extent></physdesc>
      <repository><corpname>Example City Archive</corpname></repository>
    </did>
    <scopecontent><p>An invented example: minutes, programmes and letters to performers.</p></scopecontent>
    <custodhist><p>Kept at the town hall until the committee was wound up.</p></custodhist>
    <accessrestrict><p>Letters are closed for fifty years.</p></accessrestrict>
    <controlaccess><subject>music</subject></controlaccess>
    <dsc>
      <c id="festival-programmes" level="series">
        <did>
          <unitid>CA/31/1</unitid>
          <unittitle>Programmes and posters</unittitle>
          <unitdate normal="1961/1989">1961–1989</unitdate>
        </did>
      </c>
    </dsc>
  </archdesc>
</ead>
