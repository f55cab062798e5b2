/**
 * Units in languages whose labels are not known, so that `T (hónap)` is not passed over as a remark.
 * Each row gives words for the English one that heads it.
 */
export const FOREIGN_WORDS = {
  years:
    "anno jaar jaren år vuosi vuotta rok roky lat lata let év ani godina yıl έτη год года лет годы " +
    "років tahun năm 年 년 שנים سنوات",
  months:
    "mese mesi maand maanden mnd mån månad månader måned måneder kuukausi kuukautta kk miesiąc " +
    "miesiące miesięcy měsíc měsíce měsíců hónap lună luni mjesec mjeseci ay μήνες мес месяц " +
    "месяца месяцы месяцев місяців bulan tháng 月 个月 個月 か月 ヶ月 개월 월 חודשים أشهر",
  weeks:
    "settimana settimane weken vecka veckor uge uger uke uker viikko viikkoa tydzień tygodnie " +
    "tygodni týden týdny týdnů hét săptămâni hafta неделя неделю недели недель minggu tuần 周 週 주",
  days:
    "giorno giorni gg dag dagen dagar dage dager päivä päivää pv dzień dni dny dnů nap zile dana " +
    "gün ημέρες дн день дня дни дней днів hari ngày 天 日 일 ימים أيام",
  quarters: "kwartaal kwartalen kvartal kwartał trimestri квартал 季 季度",
  annual:
    "annuo annua annuale jaarlijks årlig årligen roczna roczne roční éves yıllık годовая годовых " +
    "年化 年率",
  daily:
    "giornaliera giornaliero dagelijks dagelijkse daglig dzienna dzienne denní napi günlük дневная " +
    "ежедневная harian tagesbasis 日次 每日",
  weekly: "settimanale wekelijks wekelijkse veckovis tygodniowa heti haftalık недельная 週次 每周",
  monthly:
    "mensile mensal maandelijks maandelijkse månatlig månedlig miesięczna miesięczne měsíční havi " +
    "aylık месячная ежемесячная bulanan monatsbasis 月次 每月",
  quarterly: "trimestrale trimestrielle kvartalsvis kwartalna kwartalnie квартальная",
  percent:
    "procenten procentach procenta prosent prosenttia százalék yüzde процент процентах процентов " +
    "persen 百分比 パーセント 퍼센트",
} as const;
