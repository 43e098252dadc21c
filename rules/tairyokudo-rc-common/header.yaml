# The head of the form (manual 2 and 3.2.1). All of it is optional.
inputs:
  founder: {label: {ja: 設置者名, en: Founding authority}, type: text, optional: true}
  school: {label: {ja: 学校名, en: School}, type: text, optional: true}
  school_number: {label: {ja: 学校調査番号, en: School survey number}, type: text, optional: true}
  school_type:
    label: {ja: 学校種別, en: Kind of school}
    optional: true
    choices:
      elementary: {ja: 小学校, en: elementary school}
      junior_high: {ja: 中学校, en: junior high school}
      compulsory: {ja: 義務教育学校, en: compulsory education school}
      high: {ja: 高等学校, en: high school}
      secondary: {ja: 中等教育学校, en: secondary school}
      special_needs: {ja: 特別支援学校, en: special needs school}
      kindergarten: {ja: 幼稚園, en: kindergarten}
      other: {ja: その他, en: other}
    source: manual 3.1 (1)
  reference_number: {label: {ja: 整理番号, en: Reference number}, type: text, optional: true}
  survey_ended: {label: {ja: 調査終了日, en: Survey end date}, type: date, optional: true}
  surveyor_title: {label: {ja: 調査者の職名, en: Surveyor's post}, type: text, optional: true}
  surveyor_registration:
    label: {ja: 調査者の一級建築士登録番号, en: Surveyor's first-class architect number}
    type: text
    optional: true
  preliminary_surveyor: {label: {ja: 予備調査者, en: Preliminary surveyor}, type: text, optional: true}
  preliminary_company: {label: {ja: 予備調査者の会社名, en: Preliminary surveyor's firm}, type: text, optional: true}
  preliminary_registration:
    label: {ja: 予備調査者の一級建築士登録番号, en: Preliminary surveyor's first-class architect number}
    type: text
    optional: true
  building_use:
    label: {ja: 建物区分, en: Use of the building}
    optional: true
    choices:
      classrooms: {ja: 校舎, en: school building}
      gymnasium: {ja: 屋内運動場, en: gymnasium, aliases: [体育館]}
      dormitory: {ja: 寄宿舎, en: dormitory}
      other: {ja: その他, en: other}
    source: manual 3.1 (2)
  building_number: {label: {ja: 棟番号, en: Building number}, type: text, optional: true}
  ground_floor_area: {label: {ja: 一階面積, en: Ground floor area}, unit: m2, over: 0, max: 1000000, optional: true}
  damage_history:
    label: {ja: 被災歴, en: Damage history}
    columns:
      kind: {label: {ja: 種類, en: Kind}, type: text, optional: true}
      year: {label: {ja: 被災年, en: Year}, type: text, optional: true}
  repair_history:
    label: {ja: 補修歴, en: Repair history}
    columns:
      work: {label: {ja: 内容, en: Work}, type: text, optional: true}
      year: {label: {ja: 補修年, en: Year}, type: text, optional: true}
