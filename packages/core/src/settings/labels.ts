// prettier-ignore
export const LABEL_NAMES = [
  'contents', 'note', 'tip', 'important', 'warning', 'caution', 'danger', 'info', 'details', 'example', 'question',
  'abstract', 'summary', 'hint', 'attention', 'error', 'success', 'failure', 'bug', 'quote', 'todo', 'seealso',
  'image', 'diagram',
] as const

/** Each language's words, in the order of the names above. */
const WORDS: Readonly<Record<string, string>> = {
  en: 'Contents|Note|Tip|Important|Warning|Caution|Danger|Info|Details|Example|Question|Abstract|Summary|Hint|Attention|Error|Success|Failure|Bug|Quote|To do|See also|Image|Diagram',
  ar: 'المحتويات|ملاحظة|نصيحة|مهم|تحذير|تنبيه|خطر|معلومة|التفاصيل|مثال|سؤال|مستخلص|ملخص|تلميح|انتباه|خطأ|نجاح|فشل|خلل|اقتباس|مهام|انظر أيضًا|صورة|مخطط',
  cs: 'Obsah|Poznámka|Tip|Důležité|Varování|Upozornění|Nebezpečí|Informace|Podrobnosti|Příklad|Otázka|Abstrakt|Shrnutí|Rada|Pozor|Chyba|Úspěch|Selhání|Závada|Citace|Úkol|Viz také|Obrázek|Diagram',
  da: 'Indhold|Bemærk|Tip|Vigtigt|Advarsel|Forsigtig|Fare|Info|Detaljer|Eksempel|Spørgsmål|Resumé|Sammenfatning|Fif|Obs|Fejl|Succes|Mislykket|Programfejl|Citat|Opgave|Se også|Billede|Diagram',
  de: 'Inhalt|Hinweis|Tipp|Wichtig|Warnung|Vorsicht|Gefahr|Info|Details|Beispiel|Frage|Kurzfassung|Zusammenfassung|Hinweis|Achtung|Fehler|Erfolg|Fehlschlag|Programmfehler|Zitat|Zu erledigen|Siehe auch|Bild|Diagramm',
  el: 'Περιεχόμενα|Σημείωση|Συμβουλή|Σημαντικό|Προειδοποίηση|Προσοχή|Κίνδυνος|Πληροφορίες|Λεπτομέρειες|Παράδειγμα|Ερώτηση|Περίληψη|Σύνοψη|Υπόδειξη|Προσοχή|Σφάλμα|Επιτυχία|Αποτυχία|Σφάλμα|Παράθεμα|Εκκρεμότητα|Δείτε επίσης|Εικόνα|Διάγραμμα',
  es: 'Índice|Nota|Consejo|Importante|Advertencia|Precaución|Peligro|Información|Detalles|Ejemplo|Pregunta|Resumen|Resumen|Pista|Atención|Error|Éxito|Fallo|Defecto|Cita|Pendiente|Véase también|Imagen|Diagrama',
  fa: 'فهرست مطالب|یادداشت|نکته|مهم|هشدار|احتیاط|خطر|اطلاعات|جزئیات|مثال|پرسش|چکیده|خلاصه|راهنمایی|توجه|خطا|موفقیت|شکست|اشکال|نقل قول|برای انجام|همچنین ببینید|تصویر|نمودار',
  fi: 'Sisällys|Huomautus|Vinkki|Tärkeää|Varoitus|Varo|Vaara|Tietoa|Lisätiedot|Esimerkki|Kysymys|Tiivistelmä|Yhteenveto|Vihje|Huomio|Virhe|Onnistui|Epäonnistui|Ohjelmavirhe|Lainaus|Tehtävä|Katso myös|Kuva|Kaavio',
  fr: 'Table des matières|Remarque|Astuce|Important|Avertissement|Prudence|Danger|Information|Détails|Exemple|Question|Résumé|Synthèse|Indice|Attention|Erreur|Succès|Échec|Bogue|Citation|À faire|Voir aussi|Image|Diagramme',
  he: 'תוכן העניינים|הערה|עצה|חשוב|אזהרה|זהירות|סכנה|מידע|פרטים|דוגמה|שאלה|תקציר|סיכום|רמז|שימו לב|שגיאה|הצלחה|כישלון|תקלה|ציטוט|לביצוע|ראו גם|תמונה|תרשים',
  hi: 'विषय-सूची|टिप्पणी|सुझाव|महत्वपूर्ण|चेतावनी|सावधानी|खतरा|जानकारी|विवरण|उदाहरण|प्रश्न|सार|सारांश|संकेत|ध्यान दें|त्रुटि|सफलता|विफलता|बग|उद्धरण|शेष कार्य|यह भी देखें|चित्र|आरेख',
  hu: 'Tartalomjegyzék|Megjegyzés|Tipp|Fontos|Figyelmeztetés|Vigyázat|Veszély|Információ|Részletek|Példa|Kérdés|Kivonat|Összefoglalás|Tanács|Figyelem|Hiba|Siker|Sikertelen|Programhiba|Idézet|Teendő|Lásd még|Kép|Diagram',
  id: 'Daftar Isi|Catatan|Kiat|Penting|Peringatan|Hati-hati|Bahaya|Info|Rincian|Contoh|Pertanyaan|Abstrak|Ringkasan|Petunjuk|Perhatian|Galat|Berhasil|Gagal|Bug|Kutipan|Tugas|Lihat juga|Gambar|Diagram',
  it: 'Indice|Nota|Suggerimento|Importante|Avvertenza|Cautela|Pericolo|Informazioni|Dettagli|Esempio|Domanda|Sommario|Riepilogo|Consiglio|Attenzione|Errore|Successo|Insuccesso|Bug|Citazione|Da fare|Vedi anche|Immagine|Diagramma',
  ja: '目次|注記|ヒント|重要|警告|注意|危険|情報|詳細|例|質問|概要|まとめ|ヒント|注意|エラー|成功|失敗|バグ|引用|課題|関連項目|画像|図',
  ko: '목차|참고|팁|중요|경고|주의|위험|정보|세부 정보|예시|질문|초록|요약|힌트|주의|오류|성공|실패|버그|인용|할 일|함께 보기|이미지|다이어그램',
  nb: 'Innhold|Merknad|Tips|Viktig|Advarsel|Forsiktig|Fare|Info|Detaljer|Eksempel|Spørsmål|Sammendrag|Oppsummering|Hint|Obs|Feil|Vellykket|Mislykket|Programfeil|Sitat|Gjøremål|Se også|Bilde|Diagram',
  nl: 'Inhoud|Opmerking|Tip|Belangrijk|Waarschuwing|Voorzichtig|Gevaar|Info|Details|Voorbeeld|Vraag|Samenvatting|Samenvatting|Hint|Let op|Fout|Geslaagd|Mislukt|Bug|Citaat|Te doen|Zie ook|Afbeelding|Diagram',
  pl: 'Spis treści|Uwaga|Wskazówka|Ważne|Ostrzeżenie|Przestroga|Niebezpieczeństwo|Informacja|Szczegóły|Przykład|Pytanie|Streszczenie|Podsumowanie|Podpowiedź|Uwaga|Błąd|Sukces|Niepowodzenie|Usterka|Cytat|Do zrobienia|Zobacz też|Obraz|Diagram',
  pt: 'Sumário|Nota|Dica|Importante|Aviso|Cuidado|Perigo|Informação|Detalhes|Exemplo|Pergunta|Resumo|Resumo|Sugestão|Atenção|Erro|Sucesso|Falha|Defeito|Citação|A fazer|Veja também|Imagem|Diagrama',
  ro: 'Cuprins|Notă|Sfat|Important|Avertisment|Precauție|Pericol|Informații|Detalii|Exemplu|Întrebare|Rezumat|Sumar|Indiciu|Atenție|Eroare|Succes|Eșec|Defect|Citat|De făcut|Vezi și|Imagine|Diagramă',
  ru: 'Содержание|Примечание|Совет|Важно|Предупреждение|Осторожно|Опасно|Информация|Подробности|Пример|Вопрос|Аннотация|Итоги|Подсказка|Внимание|Ошибка|Успех|Неудача|Дефект|Цитата|Сделать|См. также|Изображение|Диаграмма',
  sv: 'Innehåll|Anmärkning|Tips|Viktigt|Varning|Var försiktig|Fara|Info|Detaljer|Exempel|Fråga|Sammandrag|Sammanfattning|Ledtråd|Obs|Fel|Lyckat|Misslyckat|Bugg|Citat|Att göra|Se även|Bild|Diagram',
  th: 'สารบัญ|หมายเหตุ|เคล็ดลับ|สำคัญ|คำเตือน|ข้อควรระวัง|อันตราย|ข้อมูล|รายละเอียด|ตัวอย่าง|คำถาม|บทคัดย่อ|สรุป|คำแนะนำ|โปรดทราบ|ข้อผิดพลาด|สำเร็จ|ล้มเหลว|ข้อบกพร่อง|คำกล่าว|สิ่งที่ต้องทำ|ดูเพิ่มเติม|รูปภาพ|แผนภาพ',
  tr: 'İçindekiler|Not|İpucu|Önemli|Uyarı|Dikkat|Tehlike|Bilgi|Ayrıntılar|Örnek|Soru|Öz|Özet|İpucu|Dikkat|Hata|Başarılı|Başarısız|Yazılım hatası|Alıntı|Yapılacak|Ayrıca bakınız|Görsel|Diyagram',
  uk: 'Зміст|Примітка|Порада|Важливо|Попередження|Обережно|Небезпека|Інформація|Подробиці|Приклад|Запитання|Анотація|Підсумок|Підказка|Увага|Помилка|Успіх|Невдача|Вада|Цитата|Зробити|Див. також|Зображення|Діаграма',
  vi: 'Mục lục|Ghi chú|Mẹo|Quan trọng|Cảnh báo|Thận trọng|Nguy hiểm|Thông tin|Chi tiết|Ví dụ|Câu hỏi|Tóm tắt|Tổng kết|Gợi ý|Chú ý|Lỗi|Thành công|Thất bại|Lỗi phần mềm|Trích dẫn|Việc cần làm|Xem thêm|Hình ảnh|Sơ đồ',
  zh: '目录|备注|提示|重要|警告|小心|危险|信息|详细信息|示例|问题|摘要|总结|提示|注意|错误|成功|失败|缺陷|引用|待办|另请参阅|图片|图表',
  'zh-hant':
    '目錄|備註|提示|重要|警告|小心|危險|資訊|詳細資訊|範例|問題|摘要|總結|提示|注意|錯誤|成功|失敗|缺陷|引用|待辦|另請參閱|圖片|圖表',
}

export const LABEL_LANGUAGES = Object.keys(WORDS)

function wordsFor(lang: string): string | undefined {
  const tag = lang.toLowerCase()
  const [primary = ''] = tag.split('-')
  if (/^zh-(?:hant|tw|hk|mo)\b/.test(tag)) return WORDS['zh-hant']
  if (primary === 'no') return WORDS.nb
  return LABEL_LANGUAGES.includes(primary) ? WORDS[primary] : undefined
}

/** The generated words of a language, or those of English. */
export function labelsFor(lang: string = 'en'): Record<string, string> {
  const words = (wordsFor(lang) ?? WORDS.en ?? '').split('|')
  return Object.fromEntries(LABEL_NAMES.map((name, index) => [name, words[index] ?? name]))
}
