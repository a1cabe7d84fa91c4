<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="ru">
  <context>
    <name>Fits</name>
    <message>
      <source>#{0} gives the same surface {1}</source>
      <translation>#{0} задаёт той же поверхности {1}</translation>
    </message>
    <message>
      <source>#{0} is another program's object and may be a roughness symbol</source>
      <translation>#{0} — объект другой программы, и он может быть знаком шероховатости</translation>
    </message>
    <message>
      <source>#{0} may be the sheet's general roughness</source>
      <translation>#{0} может быть общей шероховатостью листа</translation>
    </message>
    <message>
      <source>#{0} was annotated by a later release (format {1}); update FreeCAD Fits</source>
      <translation>#{0} оформлен более поздней версией (формат {1}); обновите FreeCAD Fits</translation>
    </message>
    <message>
      <source>$FITS_DWG_CONVERTER is {0}, which is no program</source>
      <translation>$FITS_DWG_CONVERTER равна {0}, но такой программы нет</translation>
    </message>
    <message>
      <source>$FREECAD is {0}, which is no program</source>
      <translation>в $FREECAD указано {0}, но такой программы нет</translation>
    </message>
    <message>
      <source>(Did you mean one of: {possibilities}?)</source>
      <translation>(Возможно, одно из: {possibilities}?)</translation>
    </message>
    <message>
      <source>--axial is for runout</source>
      <translation>--axial относится к биению</translation>
    </message>
    <message>
      <source>--fit {0}: write SELECTOR=SPEC, as in 40=H7/g6 or '#10EC=h6'</source>
      <translation>--fit {0}: пишите РАЗМЕР=ПОСАДКА, например 40=H7/g6 или '#10EC=h6'</translation>
    </message>
    <message>
      <source>--fix mends {0}</source>
      <translation>--fix исправит: {0}</translation>
    </message>
    <message>
      <source>--frame {0}: write SELECTOR=TEXT, as in D35=bearing or 'D35=datum A'</source>
      <translation>--frame {0}: пишите РАЗМЕР=ТЕКСТ, например D35=bearing или 'D35=datum A'</translation>
    </message>
    <message>
      <source>--output is for the report; --fix-to takes the fixed drawing</source>
      <translation>--output задаёт отчёт; исправленный чертёж задаёт --fix-to</translation>
    </message>
    <message>
      <source>--radial is for the degrees of coaxiality, symmetry and intersection</source>
      <translation>--radial относится к степеням точности соосности, симметричности и пересечения осей</translation>
    </message>
    <message>
      <source>1 change</source>
      <translation>изменений: 1</translation>
    </message>
    <message>
      <source>1 has round ends, 2 square ones, 3 one of each.</source>
      <translation>1 — торцы скруглены, 2 — плоские, 3 — один скруглён, другой плоский.</translation>
    </message>
    <message>
      <source>20 °C by default.</source>
      <translation>По умолчанию 20 °C.</translation>
    </message>
    <message>
      <source>; write {0}</source>
      <translation>; укажите {0}</translation>
    </message>
    <message>
      <source>= parallel</source>
      <translation>= параллельное</translation>
    </message>
    <message>
      <source>A CSV or XLSX table of selectors and fits.</source>
      <translation>Таблица CSV или XLSX с размерами и посадками.</translation>
    </message>
    <message>
      <source>A bearing's seat has no tolerance of form, on a sheet that has frames or with the setting geometric.</source>
      <translation>У посадочного места подшипника нет допуска формы; проверяется на листах с рамками или при настройке geometric.</translation>
    </message>
    <message>
      <source>A class, a fit or a seat's size outside the lists needs tools and gauges that a shop may lack. Classes of keyways, pins and bearings pass, and so do the sizes of bearings.</source>
      <translation>Для поля допуска, посадки или размера вне перечней нужны инструменты и калибры, которых в цехе может не быть. Поля допусков шпоночных пазов, штифтов и подшипников, а также размеры подшипников допускаются.</translation>
    </message>
    <message>
      <source>A clearance fit: the hole's zone lies above the shaft's.</source>
      <translation>Посадка с зазором: поле допуска отверстия лежит выше поля допуска вала.</translation>
    </message>
    <message>
      <source>A cylindrical pin and its holes in two parts.</source>
      <translation>Цилиндрический штифт и отверстия в двух деталях.</translation>
    </message>
    <message>
      <source>A drawing's dimensions, as they are understood.</source>
      <translation>Размеры чертежа, как они прочитаны.</translation>
    </message>
    <message>
      <source>A face of the model has a class, but no page of an open document shows it.</source>
      <translation>У грани модели есть поле допуска, но его нет ни на одном листе открытых документов.</translation>
    </message>
    <message>
      <source>A file, or a folder for several.</source>
      <translation>Файл или папка, если их несколько.</translation>
    </message>
    <message>
      <source>A fit is the hole's class in capitals, a stroke, and the shaft's class in small letters.</source>
      <translation>Посадку пишут так: поле допуска отверстия прописными, косая черта, поле допуска вала строчными.</translation>
    </message>
    <message>
      <source>A fit, a class, a thread, a spline or deviations: H7/g6, f7, k6 (E), M12-6g, +0.2/0</source>
      <translation>Посадка, поле допуска, резьба, шлицы или отклонения: H7/g6, f7, k6 (E), M12-6g, +0,2/0</translation>
    </message>
    <message>
      <source>A fits.toml in the drawing's folder, or in one above it, overrules these.</source>
      <translation>Файл fits.toml в папке чертежа или выше имеет приоритет.</translation>
    </message>
    <message>
      <source>A frame names a datum that no symbol defines.</source>
      <translation>В рамке указана база, которая не обозначена на чертеже.</translation>
    </message>
    <message>
      <source>A frame or a datum of the workbench has lost its surface, its datum or its value.</source>
      <translation>Рамка или база верстака потеряла свою поверхность, базу или значение.</translation>
    </message>
    <message>
      <source>A frame whose sign, value or datums cannot be read is listed as not checked.</source>
      <translation>Рамка, у которой не читается знак, значение или база, попадает в список непроверенного.</translation>
    </message>
    <message>
      <source>A frame's value is not in the standard's series.</source>
      <translation>Значения в рамке нет в стандартном ряду.</translation>
    </message>
    <message>
      <source>A keyway's depth follows its width. Pick the width.</source>
      <translation>Глубина шпоночного паза следует за его шириной. Выберите ширину.</translation>
    </message>
    <message>
      <source>A nut's class has a capital, as in 6H, and a bolt's a small letter, as in 6g.</source>
      <translation>Поле допуска внутренней резьбы пишут с прописной буквой (6H), наружной — со строчной (6g).</translation>
    </message>
    <message>
      <source>A parallel key and its two slots.</source>
      <translation>Призматическая шпонка и оба её паза.</translation>
    </message>
    <message>
      <source>A part drawing has sizes without a tolerance, and no note that gives them one, such as ISO 2768.</source>
      <translation>На чертеже детали есть размеры без допуска и нет записи, которая его задаёт, например по ISO 2768.</translation>
    </message>
    <message>
      <source>A part drawing has sizes without a tolerance, and no note that gives them one. GOST 30893, its older wording, ISO 2768, ISO 22081 and GB/T 1804 all count.</source>
      <translation>На чертеже детали есть размеры без допуска и нет записи, которая его задаёт. Учитываются ГОСТ 30893, прежняя формулировка, ISO 2768, ISO 22081 и GB/T 1804.</translation>
    </message>
    <message>
      <source>A part's inch fit needs its limits.</source>
      <translation>Для дюймовой посадки на детали нужны предельные размеры.</translation>
    </message>
    <message>
      <source>A part's seat has none of the classes that the assembly gives to that size. Check the drawings together.</source>
      <translation>У посадочной поверхности детали нет ни одного из полей допусков, которые сборочный чертёж даёт этому размеру. Проверяйте чертежи вместе.</translation>
    </message>
    <message>
      <source>A role (bearing, journal, hub, seal, keyway), none, or frames, as in 'D40=runout 0.02 A-B'.</source>
      <translation>Роль (bearing, journal, hub, seal, keyway), none или рамки, например 'D40=runout 0.02 A-B'.</translation>
    </message>
    <message>
      <source>A seat of a bearing of this class, by GOST 3325.</source>
      <translation>Посадочная поверхность под подшипник этого класса, по ГОСТ 3325.</translation>
    </message>
    <message>
      <source>A seat that Find fits is sure of, such as a bearing's, has no class. It would be made to the general tolerance.</source>
      <translation>Посадочное место, в котором поиск посадок уверен, например под подшипник, не имеет поля допуска. Его изготовят по общему допуску.</translation>
    </message>
    <message>
      <source>A size (40, or D40 for diameters only) or an id (#10EC), and a class, a fit or a use.</source>
      <translation>Размер (40 или D40 — только диаметры) либо идентификатор (#10EC) и поле допуска, посадка или назначение.</translation>
    </message>
    <message>
      <source>A standard tolerance or a part of it: 6, or 5/2.</source>
      <translation>Допуск квалитета или его доля: 6 или 5/2.</translation>
    </message>
    <message>
      <source>A straight-sided or an involute spline, read or built.</source>
      <translation>Прямобочное или эвольвентное шлицевое соединение: разбор или подбор.</translation>
    </message>
    <message>
      <source>A surface may be no rougher than Ra = 0.05·IT or Rz = 0.2·IT. Its own symbol counts, else the corner symbol.</source>
      <translation>Шероховатость не должна превышать Ra = 0,05·IT или Rz = 0,2·IT. Учитывается знак на поверхности, а без него — знак в углу.</translation>
    </message>
    <message>
      <source>A surface with a class has no roughness symbol, and the sheet has no corner symbol.</source>
      <translation>У поверхности с полем допуска нет знака шероховатости, и на листе нет знака в углу.</translation>
    </message>
    <message>
      <source>A tolerance of form is as wide as the size's own, which limits form already.</source>
      <translation>Допуск формы не меньше допуска размера, который и так ограничивает форму.</translation>
    </message>
    <message>
      <source>A tolerance of form names a datum.</source>
      <translation>В допуске формы указана база.</translation>
    </message>
    <message>
      <source>A transition fit: the two zones overlap.</source>
      <translation>Посадка переходная: поля допусков перекрываются.</translation>
    </message>
    <message>
      <source>A value, or a rule that follows the size</source>
      <translation>Значение или правило, которое следует за размером</translation>
    </message>
    <message>
      <source>A view, a size, a symbol or a note of a FreeCAD page runs off the paper, and would be cut off in print.</source>
      <translation>Вид, размер, знак или надпись на листе FreeCAD выходит за край бумаги и при печати будет обрезан.</translation>
    </message>
    <message>
      <source>ANSI B4.1 has no {0}: its {1} fits are 1 to {2}</source>
      <translation>в ANSI B4.1 нет {0}: посадки {1} имеют номера от 1 до {2}</translation>
    </message>
    <message>
      <source>Aborted!</source>
      <translation>Прервано!</translation>
    </message>
    <message>
      <source>Add a table of the fits.</source>
      <translation>Добавить таблицу посадок.</translation>
    </message>
    <message>
      <source>Add datums and tolerance frames to the seats.</source>
      <translation>Добавить базы и рамки допусков к посадочным поверхностям.</translation>
    </message>
    <message>
      <source>Add or change a datum symbol</source>
      <translation>Добавить или изменить обозначение базы</translation>
    </message>
    <message>
      <source>Add or change a roughness symbol, or the corner symbol</source>
      <translation>Поставить или изменить знак шероховатости либо знак в углу</translation>
    </message>
    <message>
      <source>Add or change a tolerance frame</source>
      <translation>Добавить или изменить рамку допуска</translation>
    </message>
    <message>
      <source>Add the corner symbol, such as 'Ra 6.3'.</source>
      <translation>Добавить знак неуказанной шероховатости, например 'Ra 6.3'.</translation>
    </message>
    <message>
      <source>Add the table of fits to the page, or take it away</source>
      <translation>Добавить таблицу посадок на лист или убрать её</translation>
    </message>
    <message>
      <source>Adopt fits</source>
      <translation>Принять посадки</translation>
    </message>
    <message>
      <source>Adopt typed fits</source>
      <translation>Принять набранные посадки</translation>
    </message>
    <message>
      <source>Against slipping; 1.5 by default.</source>
      <translation>По сцеплению; по умолчанию 1,5.</translation>
    </message>
    <message>
      <source>Allot</source>
      <translation>Назначить</translation>
    </message>
    <message>
      <source>Also</source>
      <translation>Ещё</translation>
    </message>
    <message>
      <source>An XLSX or a CSV file; NAME-inspection.xlsx by default.</source>
      <translation>Файл XLSX или CSV; по умолчанию ИМЯ-inspection.xlsx.</translation>
    </message>
    <message>
      <source>An axis is shown by continuing the dimension line</source>
      <translation>Ось показывают продолжением размерной линии</translation>
    </message>
    <message>
      <source>An interference fit: the shaft's zone lies above the hole's.</source>
      <translation>Посадка с натягом: поле допуска вала лежит выше поля допуска отверстия.</translation>
    </message>
    <message>
      <source>Any process</source>
      <translation>Способ не задан</translation>
    </message>
    <message>
      <source>Apply the safe fixes in place, keeping a .bak of each drawing.</source>
      <translation>Внести безопасные исправления на месте, сохранив копию .bak каждого чертежа.</translation>
    </message>
    <message>
      <source>As a fraction</source>
      <translation>Дробью</translation>
    </message>
    <message>
      <source>As the designation says, or ball.</source>
      <translation>По обозначению, иначе шариковый.</translation>
    </message>
    <message>
      <source>As the drawing shows</source>
      <translation>Как на чертеже</translation>
    </message>
    <message>
      <source>As the style</source>
      <translation>По стилю</translation>
    </message>
    <message>
      <source>Assembly</source>
      <translation>Сборка</translation>
    </message>
    <message>
      <source>Assign fit</source>
      <translation>Назначить посадку</translation>
    </message>
    <message>
      <source>Assume all inner rings turn</source>
      <translation>Вращаются все внутренние кольца</translation>
    </message>
    <message>
      <source>Assume all outer rings turn</source>
      <translation>Вращаются все наружные кольца</translation>
    </message>
    <message>
      <source>Assume inner rings turn; in wheels, outer</source>
      <translation>Вращаются внутр. кольца; в колёсах — нар.</translation>
    </message>
    <message>
      <source>Assumed of rolling bearings; the ring that turns gets the tight fit</source>
      <translation>Допущение для подшипников качения: вращающееся кольцо ставят с натягом</translation>
    </message>
    <message>
      <source>Axial force</source>
      <translation>Осевая сила</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>Система посадки</translation>
    </message>
    <message>
      <source>Both by default; max-min then sets the exit status.</source>
      <translation>По умолчанию оба; код завершения тогда задаёт метод максимума-минимума.</translation>
    </message>
    <message>
      <source>Both faces are holes, and differ. Pick equal holes, or a hole and its shaft.</source>
      <translation>Обе грани — отверстия, и они разные. Выберите одинаковые отверстия или отверстие и его вал.</translation>
    </message>
    <message>
      <source>Both faces are holes. Pick one hole and the shaft that goes into it.</source>
      <translation>Обе грани — отверстия. Выберите отверстие и входящий в него вал.</translation>
    </message>
    <message>
      <source>Both faces are shafts, and differ. Pick equal shafts, or a shaft and its hole.</source>
      <translation>Обе грани — валы, и они разные. Выберите одинаковые валы или вал и его отверстие.</translation>
    </message>
    <message>
      <source>Both faces are shafts. Pick one shaft and the hole that it goes into.</source>
      <translation>Обе грани — валы. Выберите вал и отверстие, в которое он входит.</translation>
    </message>
    <message>
      <source>Both hole and shaft basis: EI and es are zero.</source>
      <translation>Одновременно система отверстия и система вала: EI и es равны нулю.</translation>
    </message>
    <message>
      <source>By class</source>
      <translation>Классом</translation>
    </message>
    <message>
      <source>C circular</source>
      <translation>C кругообразное</translation>
    </message>
    <message>
      <source>Calculation note</source>
      <translation>Расчётная записка</translation>
    </message>
    <message>
      <source>Calculation note…</source>
      <translation>Расчётная записка…</translation>
    </message>
    <message>
      <source>Calculation of the fit ⌀{0} {1}</source>
      <translation>Расчёт посадки ⌀{0} {1}</translation>
    </message>
    <message>
      <source>Callout</source>
      <translation>Обозначение</translation>
    </message>
    <message>
      <source>Callouts written: {0}</source>
      <translation>Записано обозначений: {0}</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <source>Cancelling the work…</source>
      <translation>Работа отменяется…</translation>
    </message>
    <message>
      <source>Carry this drawing's fits down to the parts.</source>
      <translation>Перенести посадки этого чертежа на детали.</translation>
    </message>
    <message>
      <source>Change the drawings themselves and keep a .bak of each.</source>
      <translation>Изменить сами чертежи, сохранив копию .bak каждого.</translation>
    </message>
    <message>
      <source>Changes on the drawings: {0}</source>
      <translation>Изменений на чертежах: {0}</translation>
    </message>
    <message>
      <source>Check a dimension chain, or give tolerances to the links that lack them.</source>
      <translation>Проверить размерную цепь или назначить допуски звеньям, у которых их нет.</translation>
    </message>
    <message>
      <source>Check an assembly together with its parts, so that their fits are compared.</source>
      <translation>Проверяйте сборочный чертёж вместе с деталями, чтобы сверить их посадки.</translation>
    </message>
    <message>
      <source>Check drawing</source>
      <translation>Проверка чертежа</translation>
    </message>
    <message>
      <source>Check drawing…</source>
      <translation>Проверить чертёж…</translation>
    </message>
    <message>
      <source>Check the chain of the selected dimensions, or share its tolerance</source>
      <translation>Проверить цепь выбранных размеров или распределить её допуск</translation>
    </message>
    <message>
      <source>Check tolerances, roughness and the general note before release.</source>
      <translation>Проверить допуски, шероховатость и общие допуски перед выпуском.</translation>
    </message>
    <message>
      <source>Checking the drawings</source>
      <translation>Проверка чертежей</translation>
    </message>
    <message>
      <source>Choose from:
	{choices}</source>
      <translation>Возможные значения:
	{choices}</translation>
    </message>
    <message>
      <source>Choose or change the fit of the selected faces or dimension</source>
      <translation>Выбрать или изменить посадку выбранных граней или размера</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Поле допуска и отклонения</translation>
    </message>
    <message>
      <source>Class of form and position</source>
      <translation>Класс для формы и расположения</translation>
    </message>
    <message>
      <source>Class of sizes</source>
      <translation>Класс для размеров</translation>
    </message>
    <message>
      <source>Class only</source>
      <translation>Только поле допуска</translation>
    </message>
    <message>
      <source>Classes are written in Latin letters. Cyrillic Н, К, Р or С print alike, but programs and searches miss them.</source>
      <translation>Поля допусков пишут латинскими буквами. Кириллические Н, К, Р и С выглядят так же, но программы и поиск их не находят.</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Зазор</translation>
    </message>
    <message>
      <source>Click a row to see the pair. Type another fit, or untick a row to leave it out.</source>
      <translation>Щёлкните строку, чтобы увидеть пару. Введите другую посадку или снимите флажок, чтобы пропустить строку.</translation>
    </message>
    <message>
      <source>Closing link, greatest</source>
      <translation>Замыкающее звено, наиб.</translation>
    </message>
    <message>
      <source>Closing link, least</source>
      <translation>Замыкающее звено, наим.</translation>
    </message>
    <message>
      <source>Coaxiality or symmetry as a radius, R or T/2.</source>
      <translation>Соосность или симметричность в радиусном выражении, R или T/2.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Запятая</translation>
    </message>
    <message>
      <source>Commands</source>
      <translation>Команды</translation>
    </message>
    <message>
      <source>Corner symbol</source>
      <translation>Знак в углу</translation>
    </message>
    <message>
      <source>DXF cannot hold these, so they are left out: {0}</source>
      <translation>Это нельзя записать в DXF, поэтому пропущено: {0}</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>База</translation>
    </message>
    <message>
      <source>Datums</source>
      <translation>Базы</translation>
    </message>
    <message>
      <source>Datum…</source>
      <translation>База…</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Десятичный знак</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Отклонения</translation>
    </message>
    <message>
      <source>Deviations only</source>
      <translation>Только отклонения</translation>
    </message>
    <message>
      <source>Deviations without a class go on a dimension. Pick one on a page.</source>
      <translation>Отклонения без поля допуска назначают размеру. Выберите его на листе.</translation>
    </message>
    <message>
      <source>Did you mean {possibility}?</source>
      <translation>Возможно, имелось в виду {possibility}?</translation>
    </message>
    <message>
      <source>Dimension chain</source>
      <translation>Размерная цепь</translation>
    </message>
    <message>
      <source>Dimension chain…</source>
      <translation>Размерная цепь…</translation>
    </message>
    <message>
      <source>Dimensions that name a class are completed; --fit and --plan give classes to others. The result goes to
NAME-fits.dxf, or to FOLDER-fits, unless --output or --in-place is given.</source>
      <translation>Размеры с полем допуска дополняются; остальным поля допусков задают --fit и --plan. Без --output и --in-place результат пишется в ИМЯ-fits.dxf или ПАПКА-fits.</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Направление</translation>
    </message>
    <message>
      <source>Down, as in GOST 25347-82</source>
      <translation>Вниз, по ГОСТ 25347-82</translation>
    </message>
    <message>
      <source>Drafting</source>
      <translation>Оформление</translation>
    </message>
    <message>
      <source>Draw parts</source>
      <translation>Чертежи деталей</translation>
    </message>
    <message>
      <source>Draw parts…</source>
      <translation>Чертежи деталей…</translation>
    </message>
    <message>
      <source>Draw the parts that have no page</source>
      <translation>Начертить детали без чертежей</translation>
    </message>
    <message>
      <source>Draw the result beside it: PNG for DXF, PDF for FCStd.</source>
      <translation>Сохранить рядом изображение результата: PNG для DXF, PDF для FCStd.</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Чертёж</translation>
    </message>
    <message>
      <source>Drawing check</source>
      <translation>Проверка чертежей</translation>
    </message>
    <message>
      <source>Each deviation has its sign, both have the same decimals and do not both end in zero, and equal ones are written once after ±. GOST leaves a zero out. GOST and ISO use the comma, ASME the point.</source>
      <translation>У каждого отклонения есть знак, число десятичных знаков одинаково, оба не оканчиваются нулём, а равные пишут один раз после ±. По ГОСТ нулевое отклонение опускают. В ГОСТ и ISO разделитель — запятая, в ASME — точка.</translation>
    </message>
    <message>
      <source>Each deviation has its sign, both have the same decimals, and equal ones are written once after ±. ISO uses the comma, ASME the point.</source>
      <translation>У каждого отклонения есть знак, число десятичных знаков одинаково, а равные пишут один раз после ±. По ISO ставят запятую, по ASME — точку.</translation>
    </message>
    <message>
      <source>Each ticked part gets a new page.</source>
      <translation>Каждая отмеченная деталь получит новый лист.</translation>
    </message>
    <message>
      <source>Equal tolerances</source>
      <translation>Равные допуски</translation>
    </message>
    <message>
      <source>Equal tolerances, or those of one grade.</source>
      <translation>Равные допуски или допуски одного квалитета.</translation>
    </message>
    <message>
      <source>Error: {message}</source>
      <translation>Ошибка: {message}</translation>
    </message>
    <message>
      <source>Exactly ±IT/2</source>
      <translation>Точно ±IT/2</translation>
    </message>
    <message>
      <source>Exit status: 0 done and clean, 1 errors found or a request not met, 2 bad usage or unreadable input.</source>
      <translation>Код завершения: 0 — выполнено без ошибок, 1 — найдены ошибки или запрос не выполнен, 2 — неверный вызов или нечитаемые данные.</translation>
    </message>
    <message>
      <source>Export DXF</source>
      <translation>Экспорт в DXF</translation>
    </message>
    <message>
      <source>Export DXF…</source>
      <translation>Экспорт в DXF…</translation>
    </message>
    <message>
      <source>Export the page with its deviations, symbols and border</source>
      <translation>Экспортировать лист с отклонениями, знаками и рамкой</translation>
    </message>
    <message>
      <source>Extreme and probable clearances</source>
      <translation>Предельные и вероятные зазоры и натяги</translation>
    </message>
    <message>
      <source>FCStd files need FreeCAD 1.0 or later: put it on PATH, or set $FREECAD to it</source>
      <translation>для файлов FCStd нужен FreeCAD 1.0 или новее: добавьте его в PATH или укажите в $FREECAD</translation>
    </message>
    <message>
      <source>FILE is CSV or XLSX with the columns name, size, direction (increasing, decreasing or closing), and upper
and lower in mm or a tolerance such as h11.</source>
      <translation>FILE — таблица CSV или XLSX со столбцами name, size, direction (increasing, decreasing или closing), а также upper и lower в мм или tolerance, например h11.</translation>
    </message>
    <message>
      <source>Faces: {0} of {1}, ticked below</source>
      <translation>Граней: {0} из {1}, отмечены ниже</translation>
    </message>
    <message>
      <source>Fasteners and the like: {0}</source>
      <translation>Крепёж и подобное: {0}</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <source>Files at a time; one for each core by default.</source>
      <translation>Сколько файлов обрабатывать сразу; по умолчанию по числу ядер.</translation>
    </message>
    <message>
      <source>Find fits</source>
      <translation>Найти посадки</translation>
    </message>
    <message>
      <source>Find fits…</source>
      <translation>Найти посадки…</translation>
    </message>
    <message>
      <source>Find its grade. In µm unless a unit is typed.</source>
      <translation>Найти квалитет. В мкм, если единица не указана.</translation>
    </message>
    <message>
      <source>Find wrong tolerances, roughness and notes, and fix them</source>
      <translation>Найти и исправить ошибки в допусках, шероховатости и записях</translation>
    </message>
    <message>
      <source>Finding the pairs</source>
      <translation>Поиск пар</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Замечания</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Посадка</translation>
    </message>
    <message>
      <source>Fit tolerance TD + Td = {0} µm</source>
      <translation>Допуск посадки TD + Td = {0} мкм</translation>
    </message>
    <message>
      <source>Fits</source>
      <translation>Посадки</translation>
    </message>
    <message>
      <source>Fits for a use, a wanted clearance or a load, best first.</source>
      <translation>Посадки по назначению, зазору или нагрузке, начиная с лучшей.</translation>
    </message>
    <message>
      <source>Fits in DXF</source>
      <translation>Посадки в DXF</translation>
    </message>
    <message>
      <source>Fits preferences: {0}</source>
      <translation>Настройки посадок: {0}</translation>
    </message>
    <message>
      <source>Fits, roughness and general tolerances on drawings</source>
      <translation>Посадки, шероховатость и общие допуски на чертежах</translation>
    </message>
    <message>
      <source>Fit…</source>
      <translation>Посадка…</translation>
    </message>
    <message>
      <source>Fix</source>
      <translation>Исправить</translation>
    </message>
    <message>
      <source>Fix all</source>
      <translation>Исправить всё</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Исправлено</translation>
    </message>
    <message>
      <source>For bare deviations, or for one part of a fit.</source>
      <translation>Для отклонений без поля допуска или для одной детали посадки.</translation>
    </message>
    <message>
      <source>For coaxiality.</source>
      <translation>Для соосности.</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <source>Frames in exported DXF</source>
      <translation>Рамки в экспортируемом DXF</translation>
    </message>
    <message>
      <source>FreeCAD cannot open it: {0}</source>
      <translation>FreeCAD не может его открыть: {0}</translation>
    </message>
    <message>
      <source>FreeCAD did not finish in {0} s; $FITS_FREECAD_TIMEOUT sets the limit</source>
      <translation>FreeCAD не закончил за {0} с; предел задаёт $FITS_FREECAD_TIMEOUT</translation>
    </message>
    <message>
      <source>FreeCAD stopped without a result (1.0 or later is needed); it said {0}</source>
      <translation>FreeCAD завершился без результата (нужен 1.0 или новее); его сообщение: {0}</translation>
    </message>
    <message>
      <source>GO</source>
      <translation>ПР</translation>
    </message>
    <message>
      <source>GO worn</source>
      <translation>ПР изношенный</translation>
    </message>
    <message>
      <source>GO worn, mm</source>
      <translation>ПР изношенный, мм</translation>
    </message>
    <message>
      <source>GO, mm</source>
      <translation>ПР, мм</translation>
    </message>
    <message>
      <source>GOST</source>
      <translation>ГОСТ</translation>
    </message>
    <message>
      <source>GOST 1139 has no spline {0}; the nearest is {1}</source>
      <translation>в ГОСТ 1139 нет соединения {0}; ближайшее — {1}</translation>
    </message>
    <message>
      <source>GOST 2.307</source>
      <translation>ГОСТ 2.307</translation>
    </message>
    <message>
      <source>GOST 23360 has keys for shafts of 6 to 500 mm, not {0} mm</source>
      <translation>в ГОСТ 23360 есть шпонки для валов от 6 до 500 мм, а не {0} мм</translation>
    </message>
    <message>
      <source>GOST 23360 has no key of {0}×{1}</source>
      <translation>в ГОСТ 23360 нет шпонки {0}×{1}</translation>
    </message>
    <message>
      <source>GOST 23360 has no key {0} mm wide</source>
      <translation>в ГОСТ 23360 нет шпонки шириной {0} мм</translation>
    </message>
    <message>
      <source>GOST 24643 gives this tolerance up to {0} mm, not {1}</source>
      <translation>ГОСТ 24643 даёт этот допуск до {0} мм, а не для {1}</translation>
    </message>
    <message>
      <source>GOST 24643 has levels of accuracy for IT4 to IT12, not IT{0}</source>
      <translation>уровни точности в ГОСТ 24643 заданы для IT4…IT12, а не для IT{0}</translation>
    </message>
    <message>
      <source>GOST 24643 has no degrees for {0}; give a value</source>
      <translation>в ГОСТ 24643 нет степеней точности для вида «{0}»; укажите значение</translation>
    </message>
    <message>
      <source>GOST 24643, degree {0} at {1} mm</source>
      <translation>ГОСТ 24643, степень точности {0} для {1} мм</translation>
    </message>
    <message>
      <source>GOST 24643, level {0} of IT{1}, which is degree {2}</source>
      <translation>ГОСТ 24643, уровень {0} для IT{1}, то есть степень точности {2}</translation>
    </message>
    <message>
      <source>GOST 24643, level {0}: {1} % of IT{2}</source>
      <translation>ГОСТ 24643, уровень {0}: {1} % от IT{2}</translation>
    </message>
    <message>
      <source>GOST 25347</source>
      <translation>ГОСТ 25347</translation>
    </message>
    <message>
      <source>GOST 30893.2 gives no general tolerance of {0}</source>
      <translation>в ГОСТ 30893.2 нет общего допуска для {0}</translation>
    </message>
    <message>
      <source>GOST 3325 gives a seat no {0}</source>
      <translation>ГОСТ 3325 не задаёт для посадочного места допуск вида «{0}»</translation>
    </message>
    <message>
      <source>GOST 3325's value for class {0} at {1} mm is not available</source>
      <translation>значения ГОСТ 3325 для класса {0} и {1} мм нет в наличии</translation>
    </message>
    <message>
      <source>GOST 3325, annex 7: {0} µm for each 10 mm of {1} mm</source>
      <translation>ГОСТ 3325, приложение 7: {0} мкм на каждые 10 мм из {1} мм</translation>
    </message>
    <message>
      <source>GOST 3325, clause 2.4: a quarter of IT7</source>
      <translation>ГОСТ 3325, пункт 2.4: четверть IT7</translation>
    </message>
    <message>
      <source>GOST 3325, table 4, class {0}</source>
      <translation>ГОСТ 3325, таблица 4, класс {0}</translation>
    </message>
    <message>
      <source>GOST 3325, table 5, class {0}, taken as IT{1}</source>
      <translation>ГОСТ 3325, таблица 5, класс {0}, принято равным IT{1}</translation>
    </message>
    <message>
      <source>GOST 3325, table 6, class {0}</source>
      <translation>ГОСТ 3325, таблица 6, класс {0}</translation>
    </message>
    <message>
      <source>GOST 6033 has no module {0}; its modules are {1}</source>
      <translation>в ГОСТ 6033 нет модуля {0}; есть модули {1}</translation>
    </message>
    <message>
      <source>GOST 6033 has no spline of {0} mm with the module {1}</source>
      <translation>в ГОСТ 6033 нет соединения {0} мм с модулем {1}</translation>
    </message>
    <message>
      <source>GOST {0}</source>
      <translation>ГОСТ {0}</translation>
    </message>
    <message>
      <source>Gauge</source>
      <translation>Калибр</translation>
    </message>
    <message>
      <source>General note</source>
      <translation>Запись об общих допусках</translation>
    </message>
    <message>
      <source>General tolerances</source>
      <translation>Общие допуски</translation>
    </message>
    <message>
      <source>General tolerances…</source>
      <translation>Общие допуски…</translation>
    </message>
    <message>
      <source>Geometric tolerance</source>
      <translation>Допуск формы или расположения</translation>
    </message>
    <message>
      <source>Geometric tolerance…</source>
      <translation>Допуск формы или расположения…</translation>
    </message>
    <message>
      <source>Got unexpected extra argument ({args})</source>
      <translation>Лишний аргумент ({args})</translation>
    </message>
    <message>
      <source>Got unexpected extra arguments ({args})</source>
      <translation>Лишние аргументы ({args})</translation>
    </message>
    <message>
      <source>Greatest, mm</source>
      <translation>Наибольший, мм</translation>
    </message>
    <message>
      <source>Height of deviations in DXF</source>
      <translation>Высота отклонений в DXF</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Отверстие</translation>
    </message>
    <message>
      <source>Hole / shaft</source>
      <translation>Отверстие / вал</translation>
    </message>
    <message>
      <source>Hole basis</source>
      <translation>Система отверстия</translation>
    </message>
    <message>
      <source>Hole basis: the hole's lower deviation EI is zero.</source>
      <translation>Система отверстия: нижнее отклонение отверстия EI равно нулю.</translation>
    </message>
    <message>
      <source>Hole in</source>
      <translation>Отверстие в</translation>
    </message>
    <message>
      <source>Holes and slots take capitals, shafts and tongues small letters. The side is read from the model, or from hatching and outlines.</source>
      <translation>Отверстия и пазы обозначают прописными буквами, валы и выступы — строчными. Сторона определяется по модели либо по штриховке и контурам.</translation>
    </message>
    <message>
      <source>Hub material</source>
      <translation>Материал ступицы</translation>
    </message>
    <message>
      <source>Hub outside</source>
      <translation>Диаметр ступицы</translation>
    </message>
    <message>
      <source>ISO 2768 covers sizes up to {0} mm</source>
      <translation>ISO 2768 охватывает размеры до {0} мм</translation>
    </message>
    <message>
      <source>ISO 286 / GOST 25346 fits, roughness and general tolerances on DXF and FreeCAD drawings.</source>
      <translation>Посадки по ISO 286 / ГОСТ 25346, шероховатость и общие допуски на чертежах DXF и FreeCAD.</translation>
    </message>
    <message>
      <source>ISO 286 covers sizes over 0 and up to 3150 mm, not {0} mm</source>
      <translation>ISO 286 охватывает размеры свыше 0 и до 3150 мм, а не {0} мм</translation>
    </message>
    <message>
      <source>IT µm</source>
      <translation>IT, мкм</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>Код</translation>
    </message>
    <message>
      <source>In 10⁻⁶/K, in place of the material's.</source>
      <translation>В 10⁻⁶/К, вместо значения для материала.</translation>
    </message>
    <message>
      <source>In N*m unless a unit is typed.</source>
      <translation>В Н·м, если единица не указана.</translation>
    </message>
    <message>
      <source>In mm.</source>
      <translation>В мм.</translation>
    </message>
    <message>
      <source>In place of the materials' own.</source>
      <translation>Вместо значения для материалов.</translation>
    </message>
    <message>
      <source>In place of the table's.</source>
      <translation>Вместо табличного.</translation>
    </message>
    <message>
      <source>In place of what --rotating implies.</source>
      <translation>Вместо того, что следует из --rotating.</translation>
    </message>
    <message>
      <source>In µm unless a unit is typed; at working temperature.</source>
      <translation>В мкм, если единица не указана; при рабочей температуре.</translation>
    </message>
    <message>
      <source>Inspection</source>
      <translation>Контроль</translation>
    </message>
    <message>
      <source>Inspection sheet</source>
      <translation>Карта контроля</translation>
    </message>
    <message>
      <source>Inspection sheet…</source>
      <translation>Карта контроля…</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>Натяг</translation>
    </message>
    <message>
      <source>Invalid value for {param_hint}: {message}</source>
      <translation>Недопустимое значение {param_hint}: {message}</translation>
    </message>
    <message>
      <source>Invalid value: {message}</source>
      <translation>Недопустимое значение: {message}</translation>
    </message>
    <message>
      <source>Is a directory</source>
      <translation>это папка</translation>
    </message>
    <message>
      <source>Judge measured sizes as good, reworkable or scrap, or sort a fit into groups.</source>
      <translation>Оценить измеренные размеры (годен, исправимый или неисправимый брак) или разбить посадку на группы.</translation>
    </message>
    <message>
      <source>Kept by FreeCAD Fits</source>
      <translation>Ведётся дополнением FreeCAD Fits</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Шпонка</translation>
    </message>
    <message>
      <source>Kind of fit</source>
      <translation>Характер посадки</translation>
    </message>
    <message>
      <source>Lay</source>
      <translation>Направление</translation>
    </message>
    <message>
      <source>Least, mm</source>
      <translation>Наименьший, мм</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Длина</translation>
    </message>
    <message>
      <source>Length, mm</source>
      <translation>Длина, мм</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Буква</translation>
    </message>
    <message>
      <source>Light is C/P over 15, heavy under 7.</source>
      <translation>Лёгкий режим — C/P свыше 15, тяжёлый — менее 7.</translation>
    </message>
    <message>
      <source>Limit deviations</source>
      <translation>Предельные отклонения</translation>
    </message>
    <message>
      <source>Limits from</source>
      <translation>Источник пределов</translation>
    </message>
    <message>
      <source>Limits of size</source>
      <translation>Предельные размеры</translation>
    </message>
    <message>
      <source>Lines and text</source>
      <translation>Линии и текст</translation>
    </message>
    <message>
      <source>List every mating pair in the document and give them all fits</source>
      <translation>Показать все сопряжённые пары документа и назначить им посадки</translation>
    </message>
    <message>
      <source>List the frames and datums that the seats call for</source>
      <translation>Показать допуски и базы, которые нужны посадочным местам</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Нагрузка</translation>
    </message>
    <message>
      <source>Lower, mm</source>
      <translation>Нижнее, мм</translation>
    </message>
    <message>
      <source>M multidirectional</source>
      <translation>M произвольное</translation>
    </message>
    <message>
      <source>Make a page for each part that has a fit</source>
      <translation>Создать чертёж каждой детали, у которой есть посадка</translation>
    </message>
    <message>
      <source>Material is not removed</source>
      <translation>Без удаления материала</translation>
    </message>
    <message>
      <source>Material is removed</source>
      <translation>С удалением материала</translation>
    </message>
    <message>
      <source>Max-min</source>
      <translation>Максимум-минимум</translation>
    </message>
    <message>
      <source>Maximum or least material requirement</source>
      <translation>Требование максимума или минимума материала</translation>
    </message>
    <message>
      <source>Measured again, the model contradicts the page: a typed class or diameter sign, a symbol's value or the surface that it points at, or the scale in a drawn part's title block. Or a feature has failed, and the part has kept its old shape.</source>
      <translation>При повторном измерении модель расходится с листом: в набранном поле допуска или знаке диаметра, в значении знака или поверхности, на которую он указывает, либо в масштабе в основной надписи. Или операция не выполнена, и деталь сохранила прежнюю форму.</translation>
    </message>
    <message>
      <source>Measured, mm</source>
      <translation>Измерено, мм</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Сообщение</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Missing argument</source>
      <translation>Не указан аргумент</translation>
    </message>
    <message>
      <source>Missing command.</source>
      <translation>Не указана команда.</translation>
    </message>
    <message>
      <source>Missing option</source>
      <translation>Не указан параметр</translation>
    </message>
    <message>
      <source>Missing parameter</source>
      <translation>Не указан параметр</translation>
    </message>
    <message>
      <source>Modifier</source>
      <translation>Условие</translation>
    </message>
    <message>
      <source>M{0} has {1}; its pitches are {2}</source>
      <translation>у M{0} {1}; есть шаги {2}</translation>
    </message>
    <message>
      <source>N</source>
      <translation>Н</translation>
    </message>
    <message>
      <source>NO-GO</source>
      <translation>НЕ</translation>
    </message>
    <message>
      <source>NO-GO, mm</source>
      <translation>НЕ, мм</translation>
    </message>
    <message>
      <source>Neither basis: the fit has no basic hole and no basic shaft.</source>
      <translation>Посадка внесистемная: в ней нет ни основного отверстия, ни основного вала.</translation>
    </message>
    <message>
      <source>No findings.</source>
      <translation>Замечаний нет.</translation>
    </message>
    <message>
      <source>No hole in this document has a shaft of its size in it. Assemble the parts, or pick two faces.</source>
      <translation>Ни в одном отверстии документа нет вала того же размера. Соберите детали или выберите две грани.</translation>
    </message>
    <message>
      <source>No note</source>
      <translation>Без записи</translation>
    </message>
    <message>
      <source>No part has a fit yet. Run Find fits first.</source>
      <translation>Ни у одной детали ещё нет посадки. Сначала выполните «Найти посадки».</translation>
    </message>
    <message>
      <source>No part's page shows the seat of a bearing, a hub, a seal or a key. Use Find fits first.</source>
      <translation>На чертежах деталей нет посадочных мест подшипников, ступиц, манжет или шпонок. Сначала найдите посадки.</translation>
    </message>
    <message>
      <source>No space left on device</source>
      <translation>на диске нет места</translation>
    </message>
    <message>
      <source>No such command {name!r}.</source>
      <translation>Нет команды {name!r}.</translation>
    </message>
    <message>
      <source>No such file or directory</source>
      <translation>нет такого файла или папки</translation>
    </message>
    <message>
      <source>No such option {name!r}.</source>
      <translation>Нет параметра {name!r}.</translation>
    </message>
    <message>
      <source>No such option: {name}</source>
      <translation>Нет параметра {name}</translation>
    </message>
    <message>
      <source>No symbols</source>
      <translation>Без знаков</translation>
    </message>
    <message>
      <source>No view of {0} alone shows the outline of {1}.</source>
      <translation>Ни один вид детали {0} не показывает контур {1}.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Номер</translation>
    </message>
    <message>
      <source>Nominal, mm</source>
      <translation>Номинал, мм</translation>
    </message>
    <message>
      <source>Not a directory</source>
      <translation>это не папка</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Не проверено</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>Не указан</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Примечание</translation>
    </message>
    <message>
      <source>Nothing had to be changed.</source>
      <translation>Менять ничего не пришлось.</translation>
    </message>
    <message>
      <source>N·m</source>
      <translation>Н·м</translation>
    </message>
    <message>
      <source>O-ring, spring or belt</source>
      <translation>уплотнительное кольцо, пружина или ремень</translation>
    </message>
    <message>
      <source>Of</source>
      <translation>Относится к</translation>
    </message>
    <message>
      <source>Of GOST 520. As the designation says, or 0.</source>
      <translation>По ГОСТ 520. По обозначению, иначе 0.</translation>
    </message>
    <message>
      <source>Of a hollow shaft, in mm.</source>
      <translation>Полого вала, в мм.</translation>
    </message>
    <message>
      <source>Of an involute spline, for its diameters.</source>
      <translation>Эвольвентного соединения, для его диаметров.</translation>
    </message>
    <message>
      <source>Of both parts at work, in °C unless a unit is typed.</source>
      <translation>Обеих деталей в работе, в °C, если единица не указана.</translation>
    </message>
    <message>
      <source>Of messages and reports.</source>
      <translation>Язык сообщений и отчётов.</translation>
    </message>
    <message>
      <source>Of the joint, in mm.</source>
      <translation>Соединения, в мм.</translation>
    </message>
    <message>
      <source>Of the key, in mm.</source>
      <translation>Шпонки, в мм.</translation>
    </message>
    <message>
      <source>Of the part that does not hold the pin.</source>
      <translation>Детали, в которой штифт не закреплён.</translation>
    </message>
    <message>
      <source>Of the part, in °C unless a unit is typed.</source>
      <translation>Детали, в °C, если единица не указана.</translation>
    </message>
    <message>
      <source>On a size that GOST 6636 does not list, a class has to be followed by its deviations.</source>
      <translation>Если размера нет в ГОСТ 6636, после поля допуска указывают отклонения.</translation>
    </message>
    <message>
      <source>On a size that GOST 6636 does not list, a class has to be followed by its deviations. A part's inch fit needs its limits.</source>
      <translation>Если размера нет в ГОСТ 6636, после поля допуска указывают его отклонения. Для дюймовой посадки на детали нужны предельные размеры.</translation>
    </message>
    <message>
      <source>On one line</source>
      <translation>В строку</translation>
    </message>
    <message>
      <source>On part drawings</source>
      <translation>На чертежах деталей</translation>
    </message>
    <message>
      <source>On the centring size.</source>
      <translation>По центрирующему размеру.</translation>
    </message>
    <message>
      <source>One grade</source>
      <translation>Один квалитет</translation>
    </message>
    <message>
      <source>One is round and the other flat. Pick a hole and its shaft, or a slot and its tongue.</source>
      <translation>Одна грань круглая, другая плоская. Выберите отверстие и вал либо паз и выступ.</translation>
    </message>
    <message>
      <source>One surface is given two different tolerances on one drawing.</source>
      <translation>Одной поверхности на чертеже назначены два разных допуска.</translation>
    </message>
    <message>
      <source>Open a drawing page, or pick one in the tree.</source>
      <translation>Откройте лист чертежа или выберите его в дереве.</translation>
    </message>
    <message>
      <source>Option {name!r} does not take a value.</source>
      <translation>Параметр {name!r} не принимает значения.</translation>
    </message>
    <message>
      <source>Option {name!r} requires an argument.</source>
      <translation>Параметру {name!r} нужно значение.</translation>
    </message>
    <message>
      <source>Option {name!r} requires {nargs} arguments.</source>
      <translation>Параметру {name!r} нужно значений: {nargs}.</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Параметры</translation>
    </message>
    <message>
      <source>Orientation, coaxiality, symmetry and runout are measured from a datum, and the frame names none.</source>
      <translation>Ориентацию, соосность, симметричность и биение измеряют от базы, а в рамке её нет.</translation>
    </message>
    <message>
      <source>Overrule what the drawing seems to be.</source>
      <translation>Считать чертёж чертежом детали или сборочным.</translation>
    </message>
    <message>
      <source>Overwrite a plan that exists.</source>
      <translation>Перезаписать существующий план.</translation>
    </message>
    <message>
      <source>Overwrite a sheet that exists.</source>
      <translation>Перезаписать существующую карту.</translation>
    </message>
    <message>
      <source>Overwrite an output that exists, or let --in-place upgrade an older FCStd.</source>
      <translation>Перезаписать существующий результат или разрешить --in-place обновить старый FCStd.</translation>
    </message>
    <message>
      <source>Overwrite classes and deviations that disagree.</source>
      <translation>Заменять несовпадающие поля допусков и отклонения.</translation>
    </message>
    <message>
      <source>Overwrite fixed drawings that exist, or let --fix upgrade an older FCStd.</source>
      <translation>Перезаписать готовые исправленные чертежи или разрешить --fix обновить старый FCStd.</translation>
    </message>
    <message>
      <source>P particulate</source>
      <translation>P точечное</translation>
    </message>
    <message>
      <source>PTFE-lined bush</source>
      <translation>металлофторопластовая втулка</translation>
    </message>
    <message>
      <source>Pages made: {0}</source>
      <translation>Создано листов: {0}</translation>
    </message>
    <message>
      <source>Permission denied</source>
      <translation>нет прав доступа</translation>
    </message>
    <message>
      <source>Pick a circle, or a straight outline with the material on one side.</source>
      <translation>Выберите окружность или прямую линию контура с материалом по одну сторону.</translation>
    </message>
    <message>
      <source>Pick a face, an edge in a view, a dimension, or a frame or a datum to change.</source>
      <translation>Выберите грань, ребро на виде, размер либо рамку или базу, которую нужно изменить.</translation>
    </message>
    <message>
      <source>Pick faces in the 3D view, edges in a view, or a roughness symbol.</source>
      <translation>Выберите грани в 3D-виде, рёбра на виде или знак шероховатости.</translation>
    </message>
    <message>
      <source>Pick faces, not edges or whole parts: the wall of a hole and the side of its shaft.</source>
      <translation>Выбирайте грани, а не рёбра или детали целиком: стенку отверстия и поверхность вала.</translation>
    </message>
    <message>
      <source>Pick the dimensions that make the chain, on a page.</source>
      <translation>Выберите на листе размеры, образующие цепь.</translation>
    </message>
    <message>
      <source>Pick the face on the last feature of {0}, not on {1}.</source>
      <translation>Выберите грань на последней операции тела {0}, а не на {1}.</translation>
    </message>
    <message>
      <source>Pick the wall of a hole and the side of its shaft, one of the two, or a dimension on a page.</source>
      <translation>Выберите стенку отверстия и поверхность вала, одну из них или размер на листе.</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Штифт</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Точка</translation>
    </message>
    <message>
      <source>Positional arguments</source>
      <translation>Аргументы</translation>
    </message>
    <message>
      <source>Preferred</source>
      <translation>Предпочтительные</translation>
    </message>
    <message>
      <source>Print JSON.</source>
      <translation>Вывести JSON.</translation>
    </message>
    <message>
      <source>Probabilistic</source>
      <translation>Вероятностный</translation>
    </message>
    <message>
      <source>Probable, within ±3σ: {0}</source>
      <translation>Вероятные значения в пределах ±3σ: {0}</translation>
    </message>
    <message>
      <source>Process</source>
      <translation>Обработка</translation>
    </message>
    <message>
      <source>Propose frames</source>
      <translation>Предложить допуски формы и расположения</translation>
    </message>
    <message>
      <source>Propose frames with fits</source>
      <translation>Предлагать допуски формы вместе с посадками</translation>
    </message>
    <message>
      <source>Propose frames…</source>
      <translation>Предложить допуски формы и расположения…</translation>
    </message>
    <message>
      <source>Proposed frames</source>
      <translation>Предложенные допуски</translation>
    </message>
    <message>
      <source>Proposing the frames</source>
      <translation>Подбор допусков формы и расположения</translation>
    </message>
    <message>
      <source>Put the Fits workbench into FreeCAD's user folder.</source>
      <translation>Установить верстак Fits в пользовательскую папку FreeCAD.</translation>
    </message>
    <message>
      <source>R radial</source>
      <translation>R радиальное</translation>
    </message>
    <message>
      <source>Read every drawing, and keep no verdicts.</source>
      <translation>Читать каждый чертёж и не запоминать результаты.</translation>
    </message>
    <message>
      <source>Read-only file system</source>
      <translation>файловая система только для чтения</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Обоснование</translation>
    </message>
    <message>
      <source>Remarks: {0}</source>
      <translation>Замечаний: {0}</translation>
    </message>
    <message>
      <source>Remove fit</source>
      <translation>Удалить посадку</translation>
    </message>
    <message>
      <source>Remove what annotate added and restore the original texts.</source>
      <translation>Убрать добавленное командой annotate и вернуть исходные надписи.</translation>
    </message>
    <message>
      <source>Removed: {0}</source>
      <translation>Удалено: {0}</translation>
    </message>
    <message>
      <source>Rolling bearing</source>
      <translation>Подшипник качения</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Шероховатость</translation>
    </message>
    <message>
      <source>Roughness parameter</source>
      <translation>Параметр шероховатости</translation>
    </message>
    <message>
      <source>Roughness values</source>
      <translation>Значения шероховатости</translation>
    </message>
    <message>
      <source>Roughness…</source>
      <translation>Шероховатость…</translation>
    </message>
    <message>
      <source>Rounding of js</source>
      <translation>Округление js</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Строки</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Правило</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Правила</translation>
    </message>
    <message>
      <source>Rz of the shaft plus Rz of the hub; 9.5 µm by default.</source>
      <translation>Сумма Rz вала и Rz ступицы; по умолчанию 9,5 мкм.</translation>
    </message>
    <message>
      <source>S is a clearance, N an interference.</source>
      <translation>S — зазор, N — натяг.</translation>
    </message>
    <message>
      <source>SIZE is the diameter or the width; for flatness, straightness and orientation it is the length.
With no rule given, every degree is listed.</source>
      <translation>SIZE — диаметр или ширина; для плоскостности, прямолинейности и ориентации — длина. Если правило не задано, выводятся все степени точности.</translation>
    </message>
    <message>
      <source>SIZE is the diameter or the width; for flatness, straightness and orientation it is the length. With no rule given, every degree is listed.</source>
      <translation>SIZE — диаметр или ширина; для плоскостности, прямолинейности и ориентации — длина. Если правило не задано, выводятся все степени точности.</translation>
    </message>
    <message>
      <source>Say what a part is</source>
      <translation>Указать вид детали</translation>
    </message>
    <message>
      <source>Say what a rule checks; 'all' lists them.</source>
      <translation>Пояснить, что проверяет правило; 'all' выводит все.</translation>
    </message>
    <message>
      <source>Say what this part is. The file keeps it.</source>
      <translation>Укажите, что это за деталь. Это сохранится в файле.</translation>
    </message>
    <message>
      <source>Say what would change and write no drawing.</source>
      <translation>Показать, что изменилось бы, не записывая чертежей.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Важность</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Вал</translation>
    </message>
    <message>
      <source>Shaft basis</source>
      <translation>Система вала</translation>
    </message>
    <message>
      <source>Shaft basis: the shaft's upper deviation es is zero.</source>
      <translation>Система вала: верхнее отклонение вала es равно нулю.</translation>
    </message>
    <message>
      <source>Shaft bore</source>
      <translation>Отверстие вала</translation>
    </message>
    <message>
      <source>Shaft material</source>
      <translation>Материал вала</translation>
    </message>
    <message>
      <source>Shaft of</source>
      <translation>Вал у</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Доля</translation>
    </message>
    <message>
      <source>Sharing</source>
      <translation>Распределение</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <source>Short form</source>
      <translation>Краткая запись</translation>
    </message>
    <message>
      <source>Shoulders and end faces too, at twice the value</source>
      <translation>Также заплечики и торцы, вдвое грубее</translation>
    </message>
    <message>
      <source>Show the version and exit.</source>
      <translation>Показать версию и выйти.</translation>
    </message>
    <message>
      <source>Show this message and exit.</source>
      <translation>Показать эту справку и выйти.</translation>
    </message>
    <message>
      <source>Show where in the program an error arose.</source>
      <translation>Показать, где в программе возникла ошибка.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Сторона</translation>
    </message>
    <message>
      <source>Sign</source>
      <translation>Вид обработки</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Размер</translation>
    </message>
    <message>
      <source>Size, mm</source>
      <translation>Размер, мм</translation>
    </message>
    <message>
      <source>Sketches of the joint and its parts</source>
      <translation>Эскизы соединения и деталей</translation>
    </message>
    <message>
      <source>Something has been deleted since the check. The list is now up to date.</source>
      <translation>После проверки что-то было удалено. Список обновлён.</translation>
    </message>
    <message>
      <source>Spline</source>
      <translation>Шлицы</translation>
    </message>
    <message>
      <source>Split a fit into this many groups for selective assembly.</source>
      <translation>Разбить посадку на столько групп для селективной сборки.</translation>
    </message>
    <message>
      <source>Stack another row</source>
      <translation>Добавить строку</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Стиль</translation>
    </message>
    <message>
      <source>Such as Ra 1.6 or Rz 20</source>
      <translation>Например, Ra 1.6 или Rz 20</translation>
    </message>
    <message>
      <source>Such as runout 0.02 A-B; cylindricity degree 6</source>
      <translation>Например: биение 0,02 АБ; цилиндричность степень 6</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>Знак</translation>
    </message>
    <message>
      <source>Symbols and notes written: {0}</source>
      <translation>Записано знаков и надписей: {0}</translation>
    </message>
    <message>
      <source>Table of fits</source>
      <translation>Таблица посадок</translation>
    </message>
    <message>
      <source>Take over classes that were typed by hand or set by TechDraw</source>
      <translation>Взять под управление поля допусков, набранные вручную или средствами TechDraw</translation>
    </message>
    <message>
      <source>Take the fit off the selection and restore the text that was there</source>
      <translation>Снять посадку с выбранного и вернуть прежний текст</translation>
    </message>
    <message>
      <source>Take the workbench out again.</source>
      <translation>Удалить верстак.</translation>
    </message>
    <message>
      <source>Take this row away</source>
      <translation>Убрать эту строку</translation>
    </message>
    <message>
      <source>TechDraw has not finished its views after {0} s</source>
      <translation>TechDraw не закончил построение видов за {0} с</translation>
    </message>
    <message>
      <source>The axial force, in N.</source>
      <translation>Осевая сила, в Н.</translation>
    </message>
    <message>
      <source>The bearing's seat is a bore; a hole's class says so too.</source>
      <translation>Поверхность под подшипник — отверстие; это же следует из поля допуска отверстия.</translation>
    </message>
    <message>
      <source>The characteristic, a value or a rule, and the datums</source>
      <translation>Вид допуска, значение или правило и базы</translation>
    </message>
    <message>
      <source>The class of a rolling bearing's seat does not suit its ring: it is too coarse, too loose for the ring that turns or too tight for the one that stands, or the ring itself has a class of ISO 286.</source>
      <translation>Поле допуска под подшипник качения не подходит его кольцу: оно слишком грубое, слишком свободное для вращающегося кольца или слишком тугое для неподвижного, либо самому кольцу назначено поле по ISO 286.</translation>
    </message>
    <message>
      <source>The class of the general tolerances.</source>
      <translation>Класс точности общих допусков.</translation>
    </message>
    <message>
      <source>The class, its numbers, both, or the limits of size.</source>
      <translation>Поле допуска, отклонения, то и другое или предельные размеры.</translation>
    </message>
    <message>
      <source>The closing link is from {0} to {1} mm.</source>
      <translation>Замыкающее звено — от {0} до {1} мм.</translation>
    </message>
    <message>
      <source>The corner symbol of {0}, for all other surfaces. An empty value takes it away.</source>
      <translation>Знак в углу листа {0} для остальных поверхностей. Пустое значение убирает его.</translation>
    </message>
    <message>
      <source>The degree of accuracy of GOST 24643, 1 to 16.</source>
      <translation>Степень точности по ГОСТ 24643, от 1 до 16.</translation>
    </message>
    <message>
      <source>The dimension has lost its geometry, its picture is out of date, the workbench has flagged it, or it no longer says what the model has.</source>
      <translation>Размер потерял геометрию, его изображение устарело, он помечен верстаком или больше не соответствует модели.</translation>
    </message>
    <message>
      <source>The direction of the tool's marks</source>
      <translation>Направление неровностей</translation>
    </message>
    <message>
      <source>The drafting style</source>
      <translation>Стандарт оформления</translation>
    </message>
    <message>
      <source>The drafting style, as fits.toml or the preferences set it</source>
      <translation>Стандарт оформления, заданный в fits.toml или в настройках</translation>
    </message>
    <message>
      <source>The drafting style; by default that of fits.toml, of the sheet, or gost.</source>
      <translation>Стиль оформления; по умолчанию из fits.toml, стиль самого листа или gost.</translation>
    </message>
    <message>
      <source>The drawing has no dimension whose size can be read, so a clean result would mean nothing.</source>
      <translation>На чертеже нет ни одного читаемого размера, поэтому отсутствие замечаний ничего бы не значило.</translation>
    </message>
    <message>
      <source>The first letter that no datum or view of the page has</source>
      <translation>Первая буква, не занятая базой или видом на листе</translation>
    </message>
    <message>
      <source>The folder that holds FreeCAD's Mod, if it is not found.</source>
      <translation>Папка, в которой лежит Mod FreeCAD, если она не найдена.</translation>
    </message>
    <message>
      <source>The frames that name it follow a change</source>
      <translation>Рамки с этой базой изменятся вместе с ней</translation>
    </message>
    <message>
      <source>The full series</source>
      <translation>Весь ряд</translation>
    </message>
    <message>
      <source>The grade of a tolerance, the class of two deviations, a fit in the other basis, or a normal size.</source>
      <translation>Квалитет по допуску, поле допуска по отклонениям, посадка в другой системе или нормальный размер.</translation>
    </message>
    <message>
      <source>The hole is {0} mm and the shaft {1} mm. Pick two faces of one size; the fit gives the gap.</source>
      <translation>Отверстие {0} мм, а вал {1} мм. Выберите две грани одного размера; зазор задаёт посадка.</translation>
    </message>
    <message>
      <source>The hub's outside diameter, in mm.</source>
      <translation>Наружный диаметр ступицы, в мм.</translation>
    </message>
    <message>
      <source>The keyway's width is not that of the key for its shaft. A smaller key may be meant; waive the finding then.</source>
      <translation>Ширина паза не соответствует шпонке для этого вала. Если меньшая шпонка выбрана намеренно, оформите исключение.</translation>
    </message>
    <message>
      <source>The limits of a class, a fit or a standard joint.</source>
      <translation>Предельные размеры поля допуска, посадки или стандартного соединения.</translation>
    </message>
    <message>
      <source>The limits of a metric thread.</source>
      <translation>Предельные размеры метрической резьбы.</translation>
    </message>
    <message>
      <source>The note is malformed, two notes disagree, or the note has no value for one of the sizes.</source>
      <translation>Запись составлена неверно, две записи противоречат друг другу или запись не охватывает один из размеров.</translation>
    </message>
    <message>
      <source>The plug for a hole and the snap for a shaft: GO, NO-GO and worn limits, and check gauges.</source>
      <translation>Пробка для отверстия и скоба для вала: ПР, НЕ, граница износа и контрольные калибры.</translation>
    </message>
    <message>
      <source>The printed deviations are not those of the class at this size. They may be left from an earlier size, or rounded for display.</source>
      <translation>Указанные отклонения не соответствуют полю допуска для этого размера. Они могли остаться от прежнего размера или округлиться при выводе.</translation>
    </message>
    <message>
      <source>The relative accuracy; the size needs a class, or --grade.</source>
      <translation>Относительная геометрическая точность; размеру нужно поле допуска или --grade.</translation>
    </message>
    <message>
      <source>The report's file. Without it, stdout; xlsx goes to fits-check.xlsx.</source>
      <translation>Файл отчёта. Без него — стандартный вывод; xlsx пишется в fits-check.xlsx.</translation>
    </message>
    <message>
      <source>The ring that turns against the load.</source>
      <translation>Кольцо, которое вращается относительно нагрузки.</translation>
    </message>
    <message>
      <source>The roughness parameter, or none for no symbols.</source>
      <translation>Параметр шероховатости; none — без знаков.</translation>
    </message>
    <message>
      <source>The runout of an end face or a shoulder.</source>
      <translation>Биение торца или заплечика.</translation>
    </message>
    <message>
      <source>The seat's length, for its coaxiality.</source>
      <translation>Длина посадочной поверхности, для допуска соосности.</translation>
    </message>
    <message>
      <source>The seats of a radial rolling bearing, by its ISO or GOST designation or by its sizes.</source>
      <translation>Посадки радиального подшипника качения по обозначению ISO или ГОСТ либо по размерам.</translation>
    </message>
    <message>
      <source>The shape of the symbol</source>
      <translation>Начертание знака</translation>
    </message>
    <message>
      <source>The shape of the tolerance zone</source>
      <translation>Форма поля допуска</translation>
    </message>
    <message>
      <source>The shapes as they are</source>
      <translation>Формы деталей сейчас</translation>
    </message>
    <message>
      <source>The shapes as they were drawn</source>
      <translation>Формы деталей при последнем обновлении листа</translation>
    </message>
    <message>
      <source>The share of that which assembly flattens; 0.4 by default.</source>
      <translation>Её доля, сминаемая при сборке; по умолчанию 0,4.</translation>
    </message>
    <message>
      <source>The sheet filled in, or a CSV with the columns id or no, and measured.</source>
      <translation>Заполненная карта или CSV со столбцами id (или no) и measured.</translation>
    </message>
    <message>
      <source>The size's IT grade, for --level.</source>
      <translation>Квалитет размера, для --level.</translation>
    </message>
    <message>
      <source>The spline's size is outside the series, or a size that centres it has no class.</source>
      <translation>Размера шлицевого соединения нет в сериях, или у центрирующего размера нет поля допуска.</translation>
    </message>
    <message>
      <source>The thread's diameter, pitch or class does not exist.</source>
      <translation>Такого диаметра, шага или поля допуска резьбы не существует.</translation>
    </message>
    <message>
      <source>The typed size is not the drawn one. A scale that several sizes share, a break in the view and a half section are allowed for.</source>
      <translation>Вписанный размер не равен начерченному. Учитываются общий для нескольких размеров масштаб, разрыв вида и половина разреза.</translation>
    </message>
    <message>
      <source>The typed size is not the drawn one. Sizes that are all typed at one standard scale pass.</source>
      <translation>Набранный размер не равен начерченному. Размеры, набранные в одном стандартном масштабе, допускаются.</translation>
    </message>
    <message>
      <source>The unit of a DXF drawing's numbers.</source>
      <translation>Единица размеров чертежа DXF.</translation>
    </message>
    <message>
      <source>The upper deviation must be greater than the lower, and stand above it.</source>
      <translation>Верхнее отклонение должно быть больше нижнего и стоять над ним.</translation>
    </message>
    <message>
      <source>The value is not in the standard's series.</source>
      <translation>Такого значения нет в стандартном ряду.</translation>
    </message>
    <message>
      <source>The value of a geometric tolerance, and the table that it comes from.</source>
      <translation>Значение допуска формы или расположения и таблица, из которой оно взято.</translation>
    </message>
    <message>
      <source>The views whose parts it watches</source>
      <translation>Виды, за деталями которых следит надпись</translation>
    </message>
    <message>
      <source>The wording of the general-tolerance note, or none.</source>
      <translation>Форма записи об общих допусках или none.</translation>
    </message>
    <message>
      <source>There is no fit here to remove. Pick a face or a dimension that has one.</source>
      <translation>Здесь нет посадки. Выберите грань или размер с посадкой.</translation>
    </message>
    <message>
      <source>There is no such class, or none at this size.</source>
      <translation>Такого поля допуска нет вообще или нет для этого размера.</translation>
    </message>
    <message>
      <source>These dimensions do not join end to end, so set each direction.</source>
      <translation>Эти размеры не стыкуются друг с другом, поэтому задайте направление каждого.</translation>
    </message>
    <message>
      <source>This needs the Python package {0}. Install it with the Addon Manager or with pip.</source>
      <translation>Нужен пакет Python {0}. Установите его через менеджер дополнений или pip.</translation>
    </message>
    <message>
      <source>Thread</source>
      <translation>Резьба</translation>
    </message>
    <message>
      <source>Tick at least one face.</source>
      <translation>Отметьте хотя бы одну грань.</translation>
    </message>
    <message>
      <source>Ticked rows have evidence; the others are guesses. Click a row to see why.</source>
      <translation>Отмеченные строки обоснованы, остальные — догадки. Щёлкните строку, чтобы увидеть причину.</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Допуск</translation>
    </message>
    <message>
      <source>Tolerance entities</source>
      <translation>Объекты TOLERANCE</translation>
    </message>
    <message>
      <source>Tolerance zones</source>
      <translation>Схема полей допусков</translation>
    </message>
    <message>
      <source>Tolerances</source>
      <translation>Допуски</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Крутящий момент</translation>
    </message>
    <message>
      <source>Try '{command} {option}' for help.</source>
      <translation>Справка: '{command} {option}'.</translation>
    </message>
    <message>
      <source>Two different features have one datum letter.</source>
      <translation>Два разных элемента обозначены одной буквой базы.</translation>
    </message>
    <message>
      <source>Up to three, divided by spaces; A-B is a common datum</source>
      <translation>До трёх через пробел; АБ — общая база</translation>
    </message>
    <message>
      <source>Update drawings</source>
      <translation>Обновить чертежи</translation>
    </message>
    <message>
      <source>Upper, mm</source>
      <translation>Верхнее, мм</translation>
    </message>
    <message>
      <source>Usage:</source>
      <translation>Вызов:</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Назначение</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Заключение</translation>
    </message>
    <message>
      <source>Waived</source>
      <translation>Исключение</translation>
    </message>
    <message>
      <source>What follows the size looks like a tolerance, but cannot be read in one way.</source>
      <translation>После размера стоит нечто похожее на допуск, но однозначно прочитать его нельзя.</translation>
    </message>
    <message>
      <source>What the fit is chosen by</source>
      <translation>По чему выбирается посадка</translation>
    </message>
    <message>
      <source>What the joint is for</source>
      <translation>Для чего служит соединение</translation>
    </message>
    <message>
      <source>What the joint is for: loose-running, easy-running, running, sliding, locating, push, tap, tight, fixed, light-press, press, heavy-press.</source>
      <translation>Назначение соединения: loose-running, easy-running, running, sliding, locating, push, tap, tight, fixed, light-press, press, heavy-press.</translation>
    </message>
    <message>
      <source>Whether material must be removed</source>
      <translation>Обязательно ли удаление слоя материала</translation>
    </message>
    <message>
      <source>Whether the link increases or decreases the closing one</source>
      <translation>Увеличивающее звено или уменьшающее</translation>
    </message>
    <message>
      <source>Which part keeps the basic class, H or h</source>
      <translation>У какой детали основное поле допуска, H или h</translation>
    </message>
    <message>
      <source>With --lower: find their class. In µm unless a unit is typed.</source>
      <translation>Вместе с --lower: найти поле допуска. В мкм, если единица не указана.</translation>
    </message>
    <message>
      <source>Write a plan: fill in its fit column, then annotate --plan.</source>
      <translation>Записать план: заполните в нём столбец fit и выполните annotate --plan.</translation>
    </message>
    <message>
      <source>Write an inspection sheet: every size with its limits and gauges, and a numbered picture.</source>
      <translation>Составить карту контроля: размеры с пределами и калибрами и рисунок с номерами.</translation>
    </message>
    <message>
      <source>Write deviations, roughness symbols and the general note.</source>
      <translation>Проставить отклонения, шероховатость и запись об общих допусках.</translation>
    </message>
    <message>
      <source>Write every size of the page with its limits to a workbook</source>
      <translation>Записать все размеры листа с пределами в таблицу</translation>
    </message>
    <message>
      <source>Write the best fit's tolerance-zone diagram as SVG.</source>
      <translation>Записать схему полей допусков лучшей посадки в SVG.</translation>
    </message>
    <message>
      <source>Write the calculation note as HTML.</source>
      <translation>Записать расчётную записку в HTML.</translation>
    </message>
    <message>
      <source>Write the fits to new views, and list what is flagged</source>
      <translation>Нанести посадки на новые виды и показать помеченные размеры</translation>
    </message>
    <message>
      <source>Write the fixed drawings to this file or folder instead.</source>
      <translation>Записать исправленные чертежи в этот файл или папку.</translation>
    </message>
    <message>
      <source>Write the general-tolerance note with the requirements</source>
      <translation>Добавить запись об общих допусках в технические требования</translation>
    </message>
    <message>
      <source>Write the note's sketches as DXF.</source>
      <translation>Записать эскизы записки в DXF.</translation>
    </message>
    <message>
      <source>Write the tolerance zones as SVG.</source>
      <translation>Записать схему полей допусков в SVG.</translation>
    </message>
    <message>
      <source>Writing the drawings</source>
      <translation>Запись на чертежи</translation>
    </message>
    <message>
      <source>X crossed</source>
      <translation>X перекрещивающееся</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Поле</translation>
    </message>
    <message>
      <source>a DWG file cannot be changed in place; write a DXF copy instead</source>
      <translation>файл DWG нельзя изменить на месте; запишите копию в DXF</translation>
    </message>
    <message>
      <source>a DWG file needs the ODA File Converter or LibreDWG's dwg2dxf: put one on PATH, set $FITS_DWG_CONVERTER to it, or save the drawing as DXF</source>
      <translation>для файла DWG нужен ODA File Converter или dwg2dxf из LibreDWG: добавьте программу в PATH, укажите её в $FITS_DWG_CONVERTER или сохраните чертёж в DXF</translation>
    </message>
    <message>
      <source>a bearing by its name, and a plain one by its shape</source>
      <translation>по имени подшипник, по форме — скольжения</translation>
    </message>
    <message>
      <source>a bearing's ring is bought finished</source>
      <translation>кольцо подшипника поставляется готовым</translation>
    </message>
    <message>
      <source>a bearing's thin ring takes the form of its seat</source>
      <translation>тонкое кольцо подшипника повторяет форму посадочного места</translation>
    </message>
    <message>
      <source>a bush that is out of line bears on its edge</source>
      <translation>несоосная втулка работает кромкой</translation>
    </message>
    <message>
      <source>a chamfered pin of a standard size through two parts</source>
      <translation>штифт стандартного размера с фасками, проходящий через две детали</translation>
    </message>
    <message>
      <source>a column named fit, and one named id or size</source>
      <translation>столбец fit и столбец id или size</translation>
    </message>
    <message>
      <source>a column named measured, and one named id or no</source>
      <translation>столбец «измерено» и столбец «код» или «номер»</translation>
    </message>
    <message>
      <source>a depth or a count</source>
      <translation>глубина либо количество</translation>
    </message>
    <message>
      <source>a deviation lacks its sign</source>
      <translation>у отклонения нет знака</translation>
    </message>
    <message>
      <source>a drawing in inches has its general tolerances in the title block, and none was found</source>
      <translation>на чертеже в дюймах общие допуски указывают в основной надписи, а она не найдена</translation>
    </message>
    <message>
      <source>a fit is the hole in capitals over the shaft in small letters: {0}</source>
      <translation>в посадке отверстие пишут прописными над валом строчными: {0}</translation>
    </message>
    <message>
      <source>a flange with a spigot in a bearing's bore</source>
      <translation>фланец с пояском в расточке под подшипник</translation>
    </message>
    <message>
      <source>a flat face takes no {0}; give it flatness</source>
      <translation>для плоской грани не задают допуск «{0}»; задайте плоскостность</translation>
    </message>
    <message>
      <source>a form is judged by itself, and may have no datum</source>
      <translation>допуск формы указывают без базы</translation>
    </message>
    <message>
      <source>a frame</source>
      <translation>рамка</translation>
    </message>
    <message>
      <source>a frame cannot be read: {0}</source>
      <translation>рамка не читается: {0}</translation>
    </message>
    <message>
      <source>a frame has three datums at most</source>
      <translation>в рамке не больше трёх баз</translation>
    </message>
    <message>
      <source>a frame needs a characteristic and a value</source>
      <translation>для рамки нужны вид допуска и значение</translation>
    </message>
    <message>
      <source>a frame on its surface cannot be read</source>
      <translation>рамка на этой поверхности не читается</translation>
    </message>
    <message>
      <source>a gear or a pulley runs as true as its seat</source>
      <translation>биение посадочного места передаётся колесу или шкиву</translation>
    </message>
    <message>
      <source>a generated gear</source>
      <translation>зубчатое колесо из генератора</translation>
    </message>
    <message>
      <source>a guess</source>
      <translation>догадка</translation>
    </message>
    <message>
      <source>a link takes one class, such as h11, or deviations, such as ±0.1</source>
      <translation>звену задаётся одно поле допуска, например h11, или отклонения, например ±0,1</translation>
    </message>
    <message>
      <source>a load needs --length and --hub</source>
      <translation>для нагрузки нужны --length и --hub</translation>
    </message>
    <message>
      <source>a note, sketches and temperatures are for a fit, such as '40 H7/g6'</source>
      <translation>записка, эскизы и температуры относятся к посадке, например '40 H7/g6'</translation>
    </message>
    <message>
      <source>a part's drawing gives the limits of {0}, not only its name</source>
      <translation>на чертеже детали указывают пределы посадки {0}, а не только её название</translation>
    </message>
    <message>
      <source>a plain bearing needs an even clearance</source>
      <translation>подшипнику скольжения нужен равномерный зазор</translation>
    </message>
    <message>
      <source>a plain ring beside a bearing</source>
      <translation>гладкое кольцо рядом с подшипником</translation>
    </message>
    <message>
      <source>a plain ring of the size of bearing {0}</source>
      <translation>гладкое кольцо с размерами подшипника {0}</translation>
    </message>
    <message>
      <source>a quarter of IT7</source>
      <translation>четверть IT7</translation>
    </message>
    <message>
      <source>a radius</source>
      <translation>радиус</translation>
    </message>
    <message>
      <source>a ring with a lip, between a shaft and its housing</source>
      <translation>кольцо с кромкой между валом и корпусом</translation>
    </message>
    <message>
      <source>a round surface takes no flatness; give it cylindricity or straightness</source>
      <translation>для круглой поверхности плоскостность не задают; задайте цилиндричность или прямолинейность</translation>
    </message>
    <message>
      <source>a screw or a pin holds it</source>
      <translation>крепится винтом или штифтом</translation>
    </message>
    <message>
      <source>a seal's lip cannot follow a track that runs out</source>
      <translation>кромка манжеты не успевает за бьющей поверхностью</translation>
    </message>
    <message>
      <source>a seat's coaxiality and radial runout go by its length; give --length, or --axial</source>
      <translation>соосность и радиальное биение посадочного места зависят от его длины; укажите --length или --axial</translation>
    </message>
    <message>
      <source>a section</source>
      <translation>разрез</translation>
    </message>
    <message>
      <source>a shaft of {0} mm takes a key of {1}, so its keyway is {2} mm wide</source>
      <translation>для вала {0} мм нужна шпонка {1}, то есть паз шириной {2} мм</translation>
    </message>
    <message>
      <source>a short spigot centres it</source>
      <translation>центрируется коротким пояском</translation>
    </message>
    <message>
      <source>a shoulder for a bearing of class {0}</source>
      <translation>заплечик под подшипник класса {0}</translation>
    </message>
    <message>
      <source>a shoulder for a bearing of class {0}, taken as IT{1}</source>
      <translation>заплечик под подшипник класса {0}, принято равным IT{1}</translation>
    </message>
    <message>
      <source>a shoulder that is out of square tilts the bearing's ring</source>
      <translation>биение заплечика перекашивает кольцо подшипника</translation>
    </message>
    <message>
      <source>a shoulder that is out of square tilts the hub</source>
      <translation>биение заплечика перекашивает ступицу</translation>
    </message>
    <message>
      <source>a size is not negative; the direction says that a link decreases</source>
      <translation>размер не бывает отрицательным; уменьшающее звено задаётся направлением</translation>
    </message>
    <message>
      <source>a size must be over 0, not {0}</source>
      <translation>размер должен быть больше 0, а не {0}</translation>
    </message>
    <message>
      <source>a text has {0} characters; the limit is {1}</source>
      <translation>в тексте {0} знаков; допускается не более {1}</translation>
    </message>
    <message>
      <source>a thin sleeve between a shaft and its housing</source>
      <translation>тонкая втулка между валом и корпусом</translation>
    </message>
    <message>
      <source>a thread</source>
      <translation>резьба</translation>
    </message>
    <message>
      <source>a tolerance of 0 needs Ⓜ or Ⓛ</source>
      <translation>нулевой допуск указывают только с Ⓜ или Ⓛ</translation>
    </message>
    <message>
      <source>a toothed wheel, z = {0}</source>
      <translation>зубчатое колесо, z = {0}</translation>
    </message>
    <message>
      <source>a view</source>
      <translation>вид</translation>
    </message>
    <message>
      <source>a waiver has a rule and a reason, and may have an id and a file</source>
      <translation>у исключения есть rule и reason, могут быть id и file</translation>
    </message>
    <message>
      <source>a zero deviation is a plain 0</source>
      <translation>нулевое отклонение пишут просто как 0</translation>
    </message>
    <message>
      <source>a zero deviation is left out</source>
      <translation>нулевое отклонение не указывают</translation>
    </message>
    <message>
      <source>a {0} key is not made {1} mm long; the lengths are {2}</source>
      <translation>шпонку {0} не делают длиной {1} мм; есть длины {2}</translation>
    </message>
    <message>
      <source>a {0} mm pin is not made {1} mm long; the lengths are {2}</source>
      <translation>штифт {0} мм не делают длиной {1} мм; есть длины {2}</translation>
    </message>
    <message>
      <source>a {0} pin takes {1} in the other part, not {2}</source>
      <translation>для штифта «{0}» в другой детали применяют {1}, а не {2}</translation>
    </message>
    <message>
      <source>abs</source>
      <translation>АБС</translation>
    </message>
    <message>
      <source>adjusting</source>
      <translation>увязочное</translation>
    </message>
    <message>
      <source>advice</source>
      <translation>совет</translation>
    </message>
    <message>
      <source>allotted</source>
      <translation>назначен</translation>
    </message>
    <message>
      <source>already assigned</source>
      <translation>уже назначена</translation>
    </message>
    <message>
      <source>aluminium</source>
      <translation>алюминий</translation>
    </message>
    <message>
      <source>ample clearance that absorbs misalignment and heat</source>
      <translation>большой зазор компенсирует перекос и нагрев</translation>
    </message>
    <message>
      <source>an open document is changed where it is; save it yourself</source>
      <translation>открытый документ изменяется на месте; сохраните его сами</translation>
    </message>
    <message>
      <source>an outdated symbol</source>
      <translation>устаревший знак</translation>
    </message>
    <message>
      <source>angularity</source>
      <translation>наклон</translation>
    </message>
    <message>
      <source>another datum has the letter {0}</source>
      <translation>буквой {0} обозначена другая база</translation>
    </message>
    <message>
      <source>another program has dropped this tool's records, so its symbols and tolerances stay</source>
      <translation>другая программа удалила служебные записи, поэтому знаки и допуски остаются</translation>
    </message>
    <message>
      <source>another surface has that letter</source>
      <translation>этой буквой обозначена другая поверхность</translation>
    </message>
    <message>
      <source>any</source>
      <translation>любое</translation>
    </message>
    <message>
      <source>applies to</source>
      <translation>относится к</translation>
    </message>
    <message>
      <source>assumed:</source>
      <translation>принято:</translation>
    </message>
    <message>
      <source>assumed: the hole is {0}; the shaft is {1}</source>
      <translation>принято: отверстие — {0}; вал — {1}</translation>
    </message>
    <message>
      <source>assumed: the inner ring turns</source>
      <translation>принято: вращается внутреннее кольцо</translation>
    </message>
    <message>
      <source>assumed: the outer ring turns</source>
      <translation>принято: вращается наружное кольцо</translation>
    </message>
    <message>
      <source>at this size its kind is {0}, not {1}</source>
      <translation>при этом размере посадка {0}, а не {1}</translation>
    </message>
    <message>
      <source>at work</source>
      <translation>при работе</translation>
    </message>
    <message>
      <source>axis</source>
      <translation>ось</translation>
    </message>
    <message>
      <source>b mm</source>
      <translation>b, мм</translation>
    </message>
    <message>
      <source>base diameter mm</source>
      <translation>основной диаметр, мм</translation>
    </message>
    <message>
      <source>bearing class</source>
      <translation>класс точности</translation>
    </message>
    <message>
      <source>bearing {0}, by its name and its size {1}</source>
      <translation>подшипник {0}, по имени и размерам {1}</translation>
    </message>
    <message>
      <source>blocks are nested deeper than the limit of {0}</source>
      <translation>вложенность блоков превышает предел {0}</translation>
    </message>
    <message>
      <source>bolt minor max mm</source>
      <translation>внутренний диаметр болта не более, мм</translation>
    </message>
    <message>
      <source>bore mm</source>
      <translation>отверстие, мм</translation>
    </message>
    <message>
      <source>both parts are bought</source>
      <translation>оба изделия покупные</translation>
    </message>
    <message>
      <source>bought bronze bush</source>
      <translation>покупная бронзовая втулка</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>латунь</translation>
    </message>
    <message>
      <source>bronze</source>
      <translation>бронза</translation>
    </message>
    <message>
      <source>by {0}, the closing link is not within {1}…{2} mm</source>
      <translation>{0}: замыкающее звено выходит за {1}…{2} мм</translation>
    </message>
    <message>
      <source>c, coarse</source>
      <translation>c, грубый</translation>
    </message>
    <message>
      <source>callout</source>
      <translation>надпись</translation>
    </message>
    <message>
      <source>cannot be processed ({0}: {1})</source>
      <translation>не удаётся обработать ({0}: {1})</translation>
    </message>
    <message>
      <source>cannot install to {0}: {1}</source>
      <translation>не удаётся установить в {0}: {1}</translation>
    </message>
    <message>
      <source>cannot read the deviations in {0}</source>
      <translation>не удаётся прочитать отклонения в {0}</translation>
    </message>
    <message>
      <source>cannot read the range {0}; write it as 9..50, or as '0.01..0.05 mm'</source>
      <translation>не удаётся прочитать диапазон {0}; запишите его как 9..50 или '0,01..0,05 мм'</translation>
    </message>
    <message>
      <source>cannot read the roughness {0}; write it as Ra 1.6 or Rz 20</source>
      <translation>не удаётся прочитать шероховатость {0}; напишите Ra 1.6 или Rz 20</translation>
    </message>
    <message>
      <source>cannot read the size {0}; write it as 40, 41,5 or '1.5 in'</source>
      <translation>не удаётся прочитать размер {0}; напишите 40, 41,5 или '1.5 in'</translation>
    </message>
    <message>
      <source>cannot read {0} as a number with a unit</source>
      <translation>не удаётся прочитать {0} как число с единицей</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}</source>
      <translation>не удаётся прочитать {0}: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}; write a size and a class or a fit, as in '40 H7/g6'</source>
      <translation>не удаётся прочитать {0}; укажите размер и поле допуска или посадку, например '40 H7/g6'</translation>
    </message>
    <message>
      <source>cannot read {0}; write it as D-8x36x40H7/f7x7F8/f7 or as 50x2x9H/9g</source>
      <translation>не удаётся прочитать {0}; запишите как D-8x36x40H7/f7x7F8/f7 или 50x2x9H/9g</translation>
    </message>
    <message>
      <source>cannot read {0}; write it as M12-6g or M12x1.5-6H/6g-LH</source>
      <translation>не удаётся прочитать {0}; запишите как M12-6g или M12x1,5-6H/6g-LH</translation>
    </message>
    <message>
      <source>cannot remove {0}: {1}</source>
      <translation>не удаётся удалить {0}: {1}</translation>
    </message>
    <message>
      <source>cannot run {0}: {1}</source>
      <translation>не удаётся запустить {0}: {1}</translation>
    </message>
    <message>
      <source>cannot turn {0} into {1}: {2}</source>
      <translation>не удаётся перевести {0} в {1}: {2}</translation>
    </message>
    <message>
      <source>cannot write {0}: {1}</source>
      <translation>не удаётся записать {0}: {1}</translation>
    </message>
    <message>
      <source>cast-iron</source>
      <translation>серый чугун</translation>
    </message>
    <message>
      <source>centres a keyed gear or pulley; goes on with light taps</source>
      <translation>центрирует колесо или шкив на шпонке; ставится лёгкими ударами</translation>
    </message>
    <message>
      <source>centres a part that is often taken off by hand</source>
      <translation>центрирует деталь, которую часто снимают вручную</translation>
    </message>
    <message>
      <source>centres closely and still assembles easily</source>
      <translation>точно центрирует и легко собирается</translation>
    </message>
    <message>
      <source>centres very well; comes apart only for repair</source>
      <translation>очень хорошо центрирует; разбирается только при ремонте</translation>
    </message>
    <message>
      <source>centring</source>
      <translation>центрирование</translation>
    </message>
    <message>
      <source>chamfer mm</source>
      <translation>фаска, мм</translation>
    </message>
    <message>
      <source>check of GO</source>
      <translation>К-ПР</translation>
    </message>
    <message>
      <source>check of NO-GO</source>
      <translation>К-НЕ</translation>
    </message>
    <message>
      <source>check of wear</source>
      <translation>К-И</translation>
    </message>
    <message>
      <source>checked in the {0} style, which the sheet shows</source>
      <translation>проверено по правилам {0}, которым следует лист</translation>
    </message>
    <message>
      <source>circular pitch mm</source>
      <translation>окружной шаг, мм</translation>
    </message>
    <message>
      <source>circular runout</source>
      <translation>биение</translation>
    </message>
    <message>
      <source>circulating</source>
      <translation>циркуляционное</translation>
    </message>
    <message>
      <source>circulating load</source>
      <translation>циркуляционное нагружение</translation>
    </message>
    <message>
      <source>class</source>
      <translation>поле допуска</translation>
    </message>
    <message>
      <source>clearance</source>
      <translation>с зазором</translation>
    </message>
    <message>
      <source>clearance fit</source>
      <translation>посадка с зазором</translation>
    </message>
    <message>
      <source>clearance {0} {1}</source>
      <translation>зазор {0} {1}</translation>
    </message>
    <message>
      <source>clearance {0}…{1} thou</source>
      <translation>зазор {0}…{1} мил</translation>
    </message>
    <message>
      <source>clearance {0}…{1} µm</source>
      <translation>зазор {0}…{1} мкм</translation>
    </message>
    <message>
      <source>clearance, µm: the mean and ±3σ</source>
      <translation>зазор, мкм: среднее и ±3σ</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>крупный шаг</translation>
    </message>
    <message>
      <source>coarse pitch</source>
      <translation>крупный шаг</translation>
    </message>
    <message>
      <source>coaxiality</source>
      <translation>соосность</translation>
    </message>
    <message>
      <source>companion</source>
      <translation>пояснение к размеру</translation>
    </message>
    <message>
      <source>converted from DWG by LibreDWG's dwg2dxf, which may leave objects out</source>
      <translation>преобразован из DWG программой dwg2dxf (LibreDWG), которая может пропускать объекты</translation>
    </message>
    <message>
      <source>converted from DWG by the ODA File Converter</source>
      <translation>преобразован из DWG программой ODA File Converter</translation>
    </message>
    <message>
      <source>copper</source>
      <translation>медь</translation>
    </message>
    <message>
      <source>corner</source>
      <translation>угловой знак</translation>
    </message>
    <message>
      <source>corner symbol</source>
      <translation>знак в углу</translation>
    </message>
    <message>
      <source>corner_roughness is {0}; write it as 'Ra 6.3' or 'Rz 40'</source>
      <translation>corner_roughness равно {0}; напишите 'Ra 6.3' или 'Rz 40'</translation>
    </message>
    <message>
      <source>cover</source>
      <translation>крышка</translation>
    </message>
    <message>
      <source>cylindrical joint</source>
      <translation>цилиндрическое сопряжение</translation>
    </message>
    <message>
      <source>cylindrical roller</source>
      <translation>роликовый цилиндрический</translation>
    </message>
    <message>
      <source>cylindricity</source>
      <translation>цилиндричность</translation>
    </message>
    <message>
      <source>datum</source>
      <translation>база</translation>
    </message>
    <message>
      <source>datum {0}</source>
      <translation>база {0}</translation>
    </message>
    <message>
      <source>datum {0}: {1}</source>
      <translation>база {0}: {1}</translation>
    </message>
    <message>
      <source>decreasing</source>
      <translation>уменьшающее</translation>
    </message>
    <message>
      <source>deep groove ball</source>
      <translation>шариковый радиальный</translation>
    </message>
    <message>
      <source>default: {default}</source>
      <translation>по умолчанию: {default}</translation>
    </message>
    <message>
      <source>degree of accuracy {0} at {1} mm</source>
      <translation>степень точности {0} для {1} мм</translation>
    </message>
    <message>
      <source>degree {0}</source>
      <translation>степень {0}</translation>
    </message>
    <message>
      <source>depth {0} mm</source>
      <translation>глубина {0}, мм</translation>
    </message>
    <message>
      <source>dimension</source>
      <translation>размер</translation>
    </message>
    <message>
      <source>dowel pin</source>
      <translation>штифт</translation>
    </message>
    <message>
      <source>drilling or rough milling</source>
      <translation>сверление или черновое фрезерование</translation>
    </message>
    <message>
      <source>ductile-iron</source>
      <translation>высокопрочный чугун</translation>
    </message>
    <message>
      <source>duty</source>
      <translation>нагрузка</translation>
    </message>
    <message>
      <source>easy-running</source>
      <translation>легкоходовая</translation>
    </message>
    <message>
      <source>equal deviations are written once, after ±</source>
      <translation>равные отклонения пишут один раз, после ±</translation>
    </message>
    <message>
      <source>error</source>
      <translation>ошибка</translation>
    </message>
    <message>
      <source>error: {0}</source>
      <translation>ошибка: {0}</translation>
    </message>
    <message>
      <source>error: {0} matches no dimension; `fits list` shows what there is</source>
      <translation>ошибка: {0} не подходит ни к одному размеру; `fits list` покажет, какие есть</translation>
    </message>
    <message>
      <source>error: {0}: {1}; --traceback shows where</source>
      <translation>ошибка: {0}: {1}; место покажет --traceback</translation>
    </message>
    <message>
      <source>errors: {0}, warnings: {1}, advice: {2}</source>
      <translation>ошибок: {0}, предупреждений: {1}, советов: {2}</translation>
    </message>
    <message>
      <source>every datum letter is taken</source>
      <translation>все буквы для баз заняты</translation>
    </message>
    <message>
      <source>extreme</source>
      <translation>предельные</translation>
    </message>
    <message>
      <source>ezdxf cannot write this document ({0}); give its path</source>
      <translation>ezdxf не может записать этот документ ({0}); укажите путь к файлу</translation>
    </message>
    <message>
      <source>f, fine</source>
      <translation>f, точный</translation>
    </message>
    <message>
      <source>fastener</source>
      <translation>крепёж</translation>
    </message>
    <message>
      <source>fastener, by its shape</source>
      <translation>крепёж, по форме</translation>
    </message>
    <message>
      <source>figure</source>
      <translation>фигура</translation>
    </message>
    <message>
      <source>fine honing, polishing or lapping</source>
      <translation>тонкое хонингование, полирование или доводка</translation>
    </message>
    <message>
      <source>fine pitch</source>
      <translation>мелкий шаг</translation>
    </message>
    <message>
      <source>finish grinding, diamond turning or finish reaming</source>
      <translation>чистовое шлифование, алмазное точение или чистовое развёртывание</translation>
    </message>
    <message>
      <source>finish milling or counterboring</source>
      <translation>чистовое фрезерование или зенкерование</translation>
    </message>
    <message>
      <source>finish turning, reaming or grinding</source>
      <translation>чистовое точение, развёртывание или шлифование</translation>
    </message>
    <message>
      <source>fit</source>
      <translation>посадка</translation>
    </message>
    <message>
      <source>fit tolerance</source>
      <translation>допуск посадки</translation>
    </message>
    <message>
      <source>fits_table is {0}; write true or false, without quotes</source>
      <translation>fits_table равно {0}; напишите true или false без кавычек</translation>
    </message>
    <message>
      <source>fixed</source>
      <translation>глухая</translation>
    </message>
    <message>
      <source>fixed joint</source>
      <translation>неподвижное сопряжение</translation>
    </message>
    <message>
      <source>fixing joint</source>
      <translation>крепёжное соединение</translation>
    </message>
    <message>
      <source>flank</source>
      <translation>по боковым сторонам</translation>
    </message>
    <message>
      <source>flatness</source>
      <translation>плоскостность</translation>
    </message>
    <message>
      <source>follows from the other joints of these faces</source>
      <translation>следует из других соединений этих граней</translation>
    </message>
    <message>
      <source>for heating, the hub expands {0}·10⁻⁶/K and drops on with a play of 0.001·d</source>
      <translation>при нагреве ступица расширяется на {0}·10⁻⁶/К и надевается с зазором 0,001·d</translation>
    </message>
    <message>
      <source>for shafts mm</source>
      <translation>для валов, мм</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>рамка</translation>
    </message>
    <message>
      <source>frame or datum</source>
      <translation>рамка или база</translation>
    </message>
    <message>
      <source>free joint</source>
      <translation>свободное соединение</translation>
    </message>
    <message>
      <source>friction {0}, safety against slipping {1}, the shaft's bore {2} mm</source>
      <translation>коэффициент трения {0}, запас по сцеплению {1}, отверстие вала {2} мм</translation>
    </message>
    <message>
      <source>from</source>
      <translation>источник</translation>
    </message>
    <message>
      <source>from {0} (tables/{1}.csv)</source>
      <translation>источник: {0} (tables/{1}.csv)</translation>
    </message>
    <message>
      <source>gauge tolerances are available for grades 6 to 16 and sizes up to 500 mm</source>
      <translation>допуски калибров есть для квалитетов 6–16 и размеров до 500 мм</translation>
    </message>
    <message>
      <source>gear, pulley or coupling</source>
      <translation>зубчатое колесо, шкив или муфта</translation>
    </message>
    <message>
      <source>general tolerance</source>
      <translation>общий допуск</translation>
    </message>
    <message>
      <source>general tolerance class {0} has no value for {1} mm</source>
      <translation>в классе общих допусков {0} нет значения для {1} мм</translation>
    </message>
    <message>
      <source>general tolerance, taken as neither hole nor shaft</source>
      <translation>общий допуск, принят как для размера, не относящегося к отверстиям и валам</translation>
    </message>
    <message>
      <source>general tolerances start at 0.5 mm; {0} mm needs its own deviations</source>
      <translation>общие допуски начинаются с 0,5 мм; для {0} мм нужны свои отклонения</translation>
    </message>
    <message>
      <source>gets no datum {0}: {1}</source>
      <translation>база {0} не поставлена: {1}</translation>
    </message>
    <message>
      <source>gets no frames until it has a class</source>
      <translation>допуски формы и расположения не предлагаются, пока нет поля допуска</translation>
    </message>
    <message>
      <source>gets no roughness symbol: {0}</source>
      <translation>знак шероховатости не поставлен: {0}</translation>
    </message>
    <message>
      <source>gets no {0}: no bearing or hub seat is known to serve as its datum</source>
      <translation>не указано ({0}): нет посадочного места подшипника или ступицы, которое служило бы базой</translation>
    </message>
    <message>
      <source>gets no {0}: {1}</source>
      <translation>не указано ({0}): {1}</translation>
    </message>
    <message>
      <source>give a measured size, or --groups</source>
      <translation>укажите измеренный размер или --groups</translation>
    </message>
    <message>
      <source>give a torque or an axial force above zero</source>
      <translation>задайте крутящий момент или осевую силу больше нуля</translation>
    </message>
    <message>
      <source>give either --output or --in-place</source>
      <translation>укажите либо --output, либо --in-place</translation>
    </message>
    <message>
      <source>give one of --degree, --level, --bearing and --it</source>
      <translation>укажите что-то одно: --degree, --level, --bearing или --it</translation>
    </message>
    <message>
      <source>give one of --use, --clearance, --interference, and --torque or --axial</source>
      <translation>укажите одно из: --use, --clearance, --interference, нагрузку --torque или --axial</translation>
    </message>
    <message>
      <source>give the bearing's bore first, then its outside diameter</source>
      <translation>укажите сначала внутренний диаметр подшипника, затем наружный</translation>
    </message>
    <message>
      <source>give the class of one part, not the fit {0}</source>
      <translation>укажите поле допуска одной детали, а не посадку {0}</translation>
    </message>
    <message>
      <source>good</source>
      <translation>годен</translation>
    </message>
    <message>
      <source>gost designation</source>
      <translation>обозначение ГОСТ</translation>
    </message>
    <message>
      <source>group</source>
      <translation>группа</translation>
    </message>
    <message>
      <source>group {0} of {1}</source>
      <translation>группа {0} объекта {1}</translation>
    </message>
    <message>
      <source>h mm</source>
      <translation>h, мм</translation>
    </message>
    <message>
      <source>half a bore, open on its other side</source>
      <translation>половина отверстия, открытая с другой стороны</translation>
    </message>
    <message>
      <source>heat hub to °C</source>
      <translation>нагрев ступицы, °C</translation>
    </message>
    <message>
      <source>heavy</source>
      <translation>тяжёлая</translation>
    </message>
    <message>
      <source>heavy-press</source>
      <translation>тяжёлая прессовая</translation>
    </message>
    <message>
      <source>holds a heavily loaded keyed part until an overhaul</source>
      <translation>держит тяжело нагруженную деталь на шпонке до капитального ремонта</translation>
    </message>
    <message>
      <source>holds from {0} µm of interference ({1} MPa)</source>
      <translation>держит при натяге от {0} мкм ({1} МПа)</translation>
    </message>
    <message>
      <source>holds heavy and shock loads by friction; check the hub's stress</source>
      <translation>передаёт тяжёлые и ударные нагрузки трением; проверьте прочность ступицы</translation>
    </message>
    <message>
      <source>holds moderate loads by friction</source>
      <translation>передаёт умеренные нагрузки трением</translation>
    </message>
    <message>
      <source>hole</source>
      <translation>отверстие</translation>
    </message>
    <message>
      <source>hole and shaft basis</source>
      <translation>система отверстия и вала</translation>
    </message>
    <message>
      <source>hole basis</source>
      <translation>система отверстия</translation>
    </message>
    <message>
      <source>hole mm</source>
      <translation>отверстие, мм</translation>
    </message>
    <message>
      <source>housing</source>
      <translation>корпус</translation>
    </message>
    <message>
      <source>housing callout</source>
      <translation>надпись на корпусе</translation>
    </message>
    <message>
      <source>hub</source>
      <translation>ступица</translation>
    </message>
    <message>
      <source>hub callout</source>
      <translation>надпись на втулке</translation>
    </message>
    <message>
      <source>in the other part</source>
      <translation>в другой детали</translation>
    </message>
    <message>
      <source>in the part that holds it</source>
      <translation>в детали, где штифт закреплён</translation>
    </message>
    <message>
      <source>in {0} the upper deviation is not above the lower</source>
      <translation>в {0} верхнее отклонение не больше нижнего</translation>
    </message>
    <message>
      <source>increasing</source>
      <translation>увеличивающее</translation>
    </message>
    <message>
      <source>inner</source>
      <translation>по внутреннему диаметру</translation>
    </message>
    <message>
      <source>inner diameter d</source>
      <translation>внутренний диаметр d</translation>
    </message>
    <message>
      <source>inner ring load</source>
      <translation>нагружение внутреннего кольца</translation>
    </message>
    <message>
      <source>inner ring on the shaft</source>
      <translation>внутреннее кольцо на валу</translation>
    </message>
    <message>
      <source>installed {0}; restart FreeCAD and choose the Fits workbench</source>
      <translation>установлено в {0}; перезапустите FreeCAD и выберите верстак Fits</translation>
    </message>
    <message>
      <source>instrument: {0}</source>
      <translation>инструмент: {0}</translation>
    </message>
    <message>
      <source>interference</source>
      <translation>с натягом</translation>
    </message>
    <message>
      <source>interference fit</source>
      <translation>посадка с натягом</translation>
    </message>
    <message>
      <source>interference in</source>
      <translation>с натягом</translation>
    </message>
    <message>
      <source>interference in {0} of joints</source>
      <translation>натяг в {0} соединений</translation>
    </message>
    <message>
      <source>interference up to {0} thou, clearance up to {1} thou</source>
      <translation>натяг до {0} мил, зазор до {1} мил</translation>
    </message>
    <message>
      <source>interference up to {0} µm, clearance up to {1} µm</source>
      <translation>натяг до {0} мкм, зазор до {1} мкм</translation>
    </message>
    <message>
      <source>interference {0} {1}</source>
      <translation>натяг {0} {1}</translation>
    </message>
    <message>
      <source>interference {0}…{1} thou</source>
      <translation>натяг {0}…{1} мил</translation>
    </message>
    <message>
      <source>interference {0}…{1} µm</source>
      <translation>натяг {0}…{1} мкм</translation>
    </message>
    <message>
      <source>interrupted; no file is left half-written</source>
      <translation>прервано; недописанных файлов не осталось</translation>
    </message>
    <message>
      <source>intersection of axes</source>
      <translation>пересечение осей</translation>
    </message>
    <message>
      <source>invar</source>
      <translation>инвар</translation>
    </message>
    <message>
      <source>involute spline</source>
      <translation>эвольвентное шлицевое соединение</translation>
    </message>
    <message>
      <source>is a {0}, so {1} leaves it alone</source>
      <translation>это {0}, поэтому {1} размер не меняет</translation>
    </message>
    <message>
      <source>is asked for both {0}; settle it with --fit '#{1}=CLASS'</source>
      <translation>запрошено сразу {0}; уточните через --fit '#{1}=CLASS'</translation>
    </message>
    <message>
      <source>is drawn as {0}; the printed {1} is used</source>
      <translation>начерчено {0}; использовано указанное значение {1}</translation>
    </message>
    <message>
      <source>is guessed to be the second support, a plain bearing</source>
      <translation>предположительно вторая опора, подшипник скольжения</translation>
    </message>
    <message>
      <source>is kept: another program has damaged this tool's record of it</source>
      <translation>оставлен как есть: другая программа повредила служебную запись о нём</translation>
    </message>
    <message>
      <source>is kept: it is hidden, or no longer reads as a dimension</source>
      <translation>оставлен как есть: он скрыт или больше не читается как размер</translation>
    </message>
    <message>
      <source>is written at its other annotation scales too, where no room is sought for it</source>
      <translation>записан и в других масштабах аннотаций, где место для него не подбиралось</translation>
    </message>
    <message>
      <source>iso designation</source>
      <translation>обозначение ISO</translation>
    </message>
    <message>
      <source>it cannot be written ({0}: {1})</source>
      <translation>это не удаётся записать ({0}: {1})</translation>
    </message>
    <message>
      <source>it centres the bore in the cover</source>
      <translation>поясок центрирует отверстие крышки</translation>
    </message>
    <message>
      <source>it gives holes and shafts different grades</source>
      <translation>в ней разные квалитеты для отверстий и валов</translation>
    </message>
    <message>
      <source>it has a class other than {0}; --replace overwrites it</source>
      <translation>у него другое поле допуска, не {0}; --replace заменит его</translation>
    </message>
    <message>
      <source>it has a class other than {0}; {1} overwrites it</source>
      <translation>указано поле допуска, отличное от {0}; {1} заменит его</translation>
    </message>
    <message>
      <source>it has a diameter sign, but lies between two flat faces</source>
      <translation>у размера знак диаметра, но он задан между двумя плоскими гранями</translation>
    </message>
    <message>
      <source>it has a keyway</source>
      <translation>есть шпоночный паз</translation>
    </message>
    <message>
      <source>it has a tolerance other than {0}; --replace overwrites it</source>
      <translation>у него другой допуск, не {0}; --replace заменит его</translation>
    </message>
    <message>
      <source>it has a tolerance other than {0}; {1} overwrites it</source>
      <translation>указан допуск, отличный от {0}; {1} заменит его</translation>
    </message>
    <message>
      <source>it has no TechDraw page</source>
      <translation>в нём нет листов TechDraw</translation>
    </message>
    <message>
      <source>it has no key</source>
      <translation>шпонки нет</translation>
    </message>
    <message>
      <source>it has no text</source>
      <translation>в ней нет текста</translation>
    </message>
    <message>
      <source>it has two different tolerances</source>
      <translation>указаны два разных допуска</translation>
    </message>
    <message>
      <source>it is a bearing's seat</source>
      <translation>это посадочное место подшипника</translation>
    </message>
    <message>
      <source>it is a theoretically exact size, which takes no tolerance</source>
      <translation>это теоретически точный размер, допуск на него не назначают</translation>
    </message>
    <message>
      <source>it is a thread or a spline already</source>
      <translation>это уже резьба или шлицы</translation>
    </message>
    <message>
      <source>it is drawn as {0}</source>
      <translation>начерчено {0}</translation>
    </message>
    <message>
      <source>it is no single linear size; see the drawing</source>
      <translation>это не отдельный линейный размер; см. чертёж</translation>
    </message>
    <message>
      <source>it is not clear which face {0} is now ({1}); assign the fit again or remove it</source>
      <translation>неясно, какой гранью стала {0} ({1}); назначьте посадку заново или удалите её</translation>
    </message>
    <message>
      <source>it is not installed in {0}</source>
      <translation>в {0} верстак не установлен</translation>
    </message>
    <message>
      <source>it is not known whether the bearing's seat is a shaft or a housing</source>
      <translation>неизвестно, на валу посадочное место подшипника или в корпусе</translation>
    </message>
    <message>
      <source>it is not one solid</source>
      <translation>она не является одним телом</translation>
    </message>
    <message>
      <source>it lies in a keyway</source>
      <translation>лежит в шпоночном пазу</translation>
    </message>
    <message>
      <source>it limits nothing, since the size's tolerance is {0} mm</source>
      <translation>ничего не ограничивает: допуск размера равен {0} мм</translation>
    </message>
    <message>
      <source>it looks like a bearing's seat</source>
      <translation>похоже на посадочное место подшипника</translation>
    </message>
    <message>
      <source>it looks like a {0}, and {1} is a {2} class</source>
      <translation>по чертежу это {0}, а {1} — поле допуска для стороны «{2}»</translation>
    </message>
    <message>
      <source>it matches none of the assembly's fits for {0} mm: {1}</source>
      <translation>не соответствует ни одной посадке сборочного чертежа для {0} мм: {1}</translation>
    </message>
    <message>
      <source>it measures nothing: its view is not computed or its edges are gone</source>
      <translation>размер ничего не измеряет: вид не вычислен или рёбра исчезли</translation>
    </message>
    <message>
      <source>it names no datum, but one of its leaders may lead to one</source>
      <translation>база не указана, но к ней может вести одна из соединительных линий</translation>
    </message>
    <message>
      <source>it names no tolerance class</source>
      <translation>в ней не указан класс точности</translation>
    </message>
    <message>
      <source>it needs a datum</source>
      <translation>нужна база</translation>
    </message>
    <message>
      <source>it no longer measures its size; delete it</source>
      <translation>размер больше не измеряет то, для чего поставлен; удалите его</translation>
    </message>
    <message>
      <source>it no longer points at its surface; update the drawings</source>
      <translation>знак больше не указывает на свою поверхность; обновите чертежи</translation>
    </message>
    <message>
      <source>it only closes the bore</source>
      <translation>она лишь закрывает отверстие</translation>
    </message>
    <message>
      <source>it points at no surface</source>
      <translation>размер не указывает на поверхность</translation>
    </message>
    <message>
      <source>it points at no surface, so its roughness cannot be found</source>
      <translation>размер не указывает на поверхность, поэтому её шероховатость не найти</translation>
    </message>
    <message>
      <source>it takes no fit</source>
      <translation>посадка не нужна</translation>
    </message>
    <message>
      <source>it would bring a finding, {0} [{1}]</source>
      <translation>появилось бы замечание: {0} [{1}]</translation>
    </message>
    <message>
      <source>it would change how #{0} reads</source>
      <translation>изменилось бы прочтение #{0}</translation>
    </message>
    <message>
      <source>it would no longer read as a dimension</source>
      <translation>это перестало бы читаться как размер</translation>
    </message>
    <message>
      <source>it would not be shown; is its layer off?</source>
      <translation>этого не было бы видно; не выключен ли слой?</translation>
    </message>
    <message>
      <source>it would not stand on its surface</source>
      <translation>знак не стоял бы на своей поверхности</translation>
    </message>
    <message>
      <source>it would read as {0}</source>
      <translation>это читалось бы как {0}</translation>
    </message>
    <message>
      <source>its deviations are not those of its class</source>
      <translation>отклонения не соответствуют полю допуска</translation>
    </message>
    <message>
      <source>its deviations are not those of {0}; {1} overwrites them</source>
      <translation>отклонения не соответствуют {0}; {1} заменит их</translation>
    </message>
    <message>
      <source>its deviations are not those of {0}{1}; --replace overwrites them</source>
      <translation>его отклонения не соответствуют {0}{1}; --replace заменит их</translation>
    </message>
    <message>
      <source>its first cell holds no known sign</source>
      <translation>в первой части нет известного знака</translation>
    </message>
    <message>
      <source>its font would print the letters as signs</source>
      <translation>шрифт напечатал бы буквы как знаки</translation>
    </message>
    <message>
      <source>its grades are not those of one class: 12 and t1, 14 and t2, 16 and t3, or 17 and t4</source>
      <translation>её квалитеты не относятся к одному классу: 12 и t1, 14 и t2, 16 и t3 либо 17 и t4</translation>
    </message>
    <message>
      <source>its keyway is gone from the view; remove the fit</source>
      <translation>шпоночный паз исчез с вида; удалите посадку</translation>
    </message>
    <message>
      <source>its limit grows with the measured sizes; check it with a gauge</source>
      <translation>допуск зависит от действительных размеров; проверяйте калибром</translation>
    </message>
    <message>
      <source>its part no longer carries this fit; assign or remove it</source>
      <translation>у детали больше нет этой посадки; назначьте или удалите её</translation>
    </message>
    <message>
      <source>its picture also holds another dimension</source>
      <translation>в его изображении есть ещё один размер</translation>
    </message>
    <message>
      <source>its picture has the tolerance {0}, but the dimension holds {1}</source>
      <translation>на изображении допуск {0}, а в самом размере {1}</translation>
    </message>
    <message>
      <source>its picture says {0}, but it measures {1}</source>
      <translation>на изображении размера стоит {0}, а измерено {1}</translation>
    </message>
    <message>
      <source>its picture would show {0}</source>
      <translation>на чертеже было бы показано {0}</translation>
    </message>
    <message>
      <source>its size is partly measured and partly typed</source>
      <translation>размерное число частью измерено, а частью вписано</translation>
    </message>
    <message>
      <source>its surface has no roughness; it needs {0}</source>
      <translation>у поверхности не указана шероховатость; нужна {0}</translation>
    </message>
    <message>
      <source>its surface has {0}, but may have at most {1} µm{2}</source>
      <translation>у поверхности {0}, а допустимо не более {1} мкм{2}</translation>
    </message>
    <message>
      <source>its surface is gone from the view; place it again</source>
      <translation>поверхности больше нет на виде; поставьте обозначение заново</translation>
    </message>
    <message>
      <source>its text says {0}, its picture {1}</source>
      <translation>в тексте размера {0}, а на изображении {1}</translation>
    </message>
    <message>
      <source>its tolerance is not a number</source>
      <translation>допуск не является числом</translation>
    </message>
    <message>
      <source>its tolerance is the separate text #{0}</source>
      <translation>его допуск — отдельный текст #{0}</translation>
    </message>
    <message>
      <source>its upper deviation is not above the lower</source>
      <translation>верхнее отклонение не больше нижнего</translation>
    </message>
    <message>
      <source>its view is drawn with a break, so its length cannot be measured</source>
      <translation>вид начерчен с разрывом, поэтому длину измерить нельзя</translation>
    </message>
    <message>
      <source>its view no longer shows this size; turn the view back, or delete the size</source>
      <translation>на виде этот размер больше не виден; верните направление вида или удалите размер</translation>
    </message>
    <message>
      <source>its view shows it at a slant, so it measures too short; dimension it in a square view</source>
      <translation>на этом виде размер искажён наклоном; проставьте его на виде, где он не искажён</translation>
    </message>
    <message>
      <source>its views fit on no sheet at any standard scale</source>
      <translation>её виды не помещаются ни на одном формате в стандартном масштабе</translation>
    </message>
    <message>
      <source>joint</source>
      <translation>соединение</translation>
    </message>
    <message>
      <source>keeps its frame #{0}, and gets no {1}</source>
      <translation>рамка #{0} сохранена, поэтому не указано: {1}</translation>
    </message>
    <message>
      <source>keeps its frame #{0}, which was edited</source>
      <translation>рамка #{0} изменена вручную и сохранена</translation>
    </message>
    <message>
      <source>keeps its roughness symbol #{0}, whose value cannot be read</source>
      <translation>сохраняет знак шероховатости #{0}, значение которого не читается</translation>
    </message>
    <message>
      <source>keeps its {0}, though {1} allows at most {2} µm</source>
      <translation>сохраняет {0}, хотя для {1} допустимо не более {2} мкм</translation>
    </message>
    <message>
      <source>keeps {0} of the model; to give it another tolerance, use Fit… or remove the fit</source>
      <translation>сохраняет {0} из модели; чтобы задать другой допуск, выберите «Посадка…» или удалите посадку</translation>
    </message>
    <message>
      <source>key height</source>
      <translation>высота шпонки</translation>
    </message>
    <message>
      <source>key length</source>
      <translation>длина шпонки</translation>
    </message>
    <message>
      <source>kind</source>
      <translation>тип</translation>
    </message>
    <message>
      <source>lands and grooves in one bore</source>
      <translation>пояски и канавки в одном отверстии</translation>
    </message>
    <message>
      <source>language code: en</source>
      <translation>language code: ru</translation>
    </message>
    <message>
      <source>largest in</source>
      <translation>наибольший, дюйм</translation>
    </message>
    <message>
      <source>largest mm</source>
      <translation>наибольший, мм</translation>
    </message>
    <message>
      <source>lay {0}</source>
      <translation>направление {0}</translation>
    </message>
    <message>
      <source>leave at least one link without a tolerance, and mark at most one as adjusting</source>
      <translation>оставьте хотя бы одно звено без допуска и отметьте не более одного увязочного</translation>
    </message>
    <message>
      <source>left hand</source>
      <translation>левая</translation>
    </message>
    <message>
      <source>length plus minus mm</source>
      <translation>отклонение длины ±, мм</translation>
    </message>
    <message>
      <source>lengths mm</source>
      <translation>длины, мм</translation>
    </message>
    <message>
      <source>level of accuracy {0}: {1} % of IT{2}</source>
      <translation>уровень точности {0}: {1} % от IT{2}</translation>
    </message>
    <message>
      <source>level {0}</source>
      <translation>уровень {0}</translation>
    </message>
    <message>
      <source>level {0} of IT{1}, which is degree of accuracy {2}</source>
      <translation>уровень {0} для IT{1}, то есть степень точности {2}</translation>
    </message>
    <message>
      <source>levels are for forms and parallelism; give {0} a degree</source>
      <translation>уровни заданы для формы и параллельности; для вида «{0}» укажите степень точности</translation>
    </message>
    <message>
      <source>light</source>
      <translation>лёгкая</translation>
    </message>
    <message>
      <source>light-press</source>
      <translation>легкопрессовая</translation>
    </message>
    <message>
      <source>limits {0}…{1} mm</source>
      <translation>пределы {0}…{1} мм</translation>
    </message>
    <message>
      <source>line {0} should hold a group code, not {1}</source>
      <translation>в строке {0} должен стоять код группы, а не {1}</translation>
    </message>
    <message>
      <source>linear bearing</source>
      <translation>линейный подшипник</translation>
    </message>
    <message>
      <source>linear bearing, by the size of {0}</source>
      <translation>линейный подшипник, по размерам {0}</translation>
    </message>
    <message>
      <source>local</source>
      <translation>местное</translation>
    </message>
    <message>
      <source>local load</source>
      <translation>местное нагружение</translation>
    </message>
    <message>
      <source>locating</source>
      <translation>скользящая</translation>
    </message>
    <message>
      <source>locating joint</source>
      <translation>установочное соединение</translation>
    </message>
    <message>
      <source>looks like a length, so {0} leaves it alone; '#{1}' selects it</source>
      <translation>похоже на длину, поэтому {0} этот размер не меняет; выбрать его можно как '#{1}'</translation>
    </message>
    <message>
      <source>looks like a {0}, but gets the {1} class {2} as asked</source>
      <translation>похоже на «{0}», но по запросу получает поле допуска «{1}» {2}</translation>
    </message>
    <message>
      <source>loose-running</source>
      <translation>широкоходовая</translation>
    </message>
    <message>
      <source>lower thou</source>
      <translation>нижнее, мил</translation>
    </message>
    <message>
      <source>lower µm</source>
      <translation>нижнее, мкм</translation>
    </message>
    <message>
      <source>m, medium</source>
      <translation>m, средний</translation>
    </message>
    <message>
      <source>magnesium</source>
      <translation>магний</translation>
    </message>
    <message>
      <source>major diameter</source>
      <translation>наружный диаметр</translation>
    </message>
    <message>
      <source>mark</source>
      <translation>знак</translation>
    </message>
    <message>
      <source>max-min</source>
      <translation>метод максимума-минимума</translation>
    </message>
    <message>
      <source>may be a free size and not the seat of {0}, so it is left alone; --fit '#{1}={2}' settles it</source>
      <translation>может быть свободным размером, а не посадочным для {0}, поэтому оставлен как есть; уточните: --fit '#{1}={2}'</translation>
    </message>
    <message>
      <source>mean</source>
      <translation>средний</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>средняя</translation>
    </message>
    <message>
      <source>minor diameter</source>
      <translation>внутренний диаметр</translation>
    </message>
    <message>
      <source>misses the range by {0} thou</source>
      <translation>выходит из диапазона на {0} мил</translation>
    </message>
    <message>
      <source>misses the range by {0} µm</source>
      <translation>выходит за диапазон на {0} мкм</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>мм</translation>
    </message>
    <message>
      <source>module mm</source>
      <translation>модуль, мм</translation>
    </message>
    <message>
      <source>name a drawing or a folder</source>
      <translation>укажите чертёж или папку</translation>
    </message>
    <message>
      <source>name one class, or say with --side which part of the fit was measured</source>
      <translation>укажите одно поле допуска или задайте через --side, какая деталь посадки измерена</translation>
    </message>
    <message>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>no assembly drawing with fits is among those checked</source>
      <translation>среди проверенных нет сборочного чертежа с посадками</translation>
    </message>
    <message>
      <source>no basis</source>
      <translation>внесистемная</translation>
    </message>
    <message>
      <source>no coarse pitch</source>
      <translation>нет крупного шага</translation>
    </message>
    <message>
      <source>no corner symbol is added: {0}</source>
      <translation>знак шероховатости в углу не добавлен: {0}</translation>
    </message>
    <message>
      <source>no dimension shows a size that can be read, so nothing was checked</source>
      <translation>ни один размер не удалось прочитать, поэтому ничего не проверено</translation>
    </message>
    <message>
      <source>no dimension was found, so nothing was checked</source>
      <translation>не найдено ни одного размера, поэтому ничего не проверено</translation>
    </message>
    <message>
      <source>no drawing matches {0}</source>
      <translation>нет чертежей, подходящих под {0}</translation>
    </message>
    <message>
      <source>no general note is added: {0}</source>
      <translation>запись об общих допусках не добавлена: {0}</translation>
    </message>
    <message>
      <source>no grade is fine enough for this closing link</source>
      <translation>для такого замыкающего звена нет достаточно точного квалитета</translation>
    </message>
    <message>
      <source>no interference works: {0} µm is needed to hold, and the parts yield above {1} µm; make the joint longer or the hub thicker</source>
      <translation>подходящего натяга нет: для сцепления нужно {0} мкм, а текучесть наступает при {1} мкм; удлините соединение или утолстите ступицу</translation>
    </message>
    <message>
      <source>no joint says how the parts move</source>
      <translation>ни одно сопряжение не задаёт движение деталей</translation>
    </message>
    <message>
      <source>no pin is {0} mm thick; the diameters are {1}</source>
      <translation>штифтов диаметром {0} мм нет; есть диаметры {1}</translation>
    </message>
    <message>
      <source>no pitch {0}</source>
      <translation>нет шага {0}</translation>
    </message>
    <message>
      <source>no preview was made: {0}</source>
      <translation>предпросмотр не создан: {0}</translation>
    </message>
    <message>
      <source>no seat has a known role, so no frames are proposed; give a joint's fit, such as L0/k6</source>
      <translation>назначение посадочных мест неизвестно, поэтому допуски не предложены; укажите посадку соединения, например L0/k6</translation>
    </message>
    <message>
      <source>no size can be read in its text</source>
      <translation>в тексте не читается размерное число</translation>
    </message>
    <message>
      <source>no standard fit meets this need; these are the nearest</source>
      <translation>ни одна стандартная посадка не подходит; это ближайшие</translation>
    </message>
    <message>
      <source>no standard tolerance is as fine as {0} µm</source>
      <translation>стандартного допуска не больше {0} мкм нет</translation>
    </message>
    <message>
      <source>no standard {0} value is as fine as {1} µm</source>
      <translation>нет стандартного значения {0} не грубее {1} мкм</translation>
    </message>
    <message>
      <source>no usual fit for this is defined at this size</source>
      <translation>для этого размера нет обычной посадки такого назначения</translation>
    </message>
    <message>
      <source>no usual fit goes with this size; choose one</source>
      <translation>для этого размера нет обычной посадки; выберите её сами</translation>
    </message>
    <message>
      <source>no usual {0} fit exists at {1} mm; name the fit</source>
      <translation>для {1} мм нет обычной посадки «{0}»; укажите посадку</translation>
    </message>
    <message>
      <source>no usual {0} fit goes with {1}; choose one</source>
      <translation>нет обычной посадки «{0}» для {1}; выберите посадку</translation>
    </message>
    <message>
      <source>no view on {0} shows the depth of {1}; add a cross-section and update the drawings</source>
      <translation>ни один вид на {0} не показывает глубину {1}; добавьте сечение и обновите чертежи</translation>
    </message>
    <message>
      <source>no view on {0} shows {1} {2} of {3}; add {4} and update the drawings</source>
      <translation>ни один вид на {0} не показывает {1} {2} у {3}; добавьте {4} и обновите чертежи</translation>
    </message>
    <message>
      <source>no view shows its shoulder</source>
      <translation>заплечик не виден ни на одном виде</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>нормальная</translation>
    </message>
    <message>
      <source>normal joint</source>
      <translation>нормальное соединение</translation>
    </message>
    <message>
      <source>not available</source>
      <translation>нет данных</translation>
    </message>
    <message>
      <source>not changed in place, because saving would lose {0}; write a copy instead</source>
      <translation>не изменён на месте, так как при сохранении пропало бы: {0}; запишите копию</translation>
    </message>
    <message>
      <source>not changed in place, because saving would upgrade it from FreeCAD {0} to {1}; write a copy, or give --force</source>
      <translation>не изменён на месте: сохранение перевело бы его из FreeCAD {0} в {1}; запишите копию или укажите --force</translation>
    </message>
    <message>
      <source>not said</source>
      <translation>не указано</translation>
    </message>
    <message>
      <source>note</source>
      <translation>примечание</translation>
    </message>
    <message>
      <source>note: {0}</source>
      <translation>примечание: {0}</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>пусто</translation>
    </message>
    <message>
      <source>nothing to change</source>
      <translation>изменений нет</translation>
    </message>
    <message>
      <source>nut major min mm</source>
      <translation>наружный диаметр гайки не менее, мм</translation>
    </message>
    <message>
      <source>objects of another program cannot be read: {0}</source>
      <translation>не удалось прочитать объектов другой программы: {0}</translation>
    </message>
    <message>
      <source>on the drawing</source>
      <translation>по чертежу</translation>
    </message>
    <message>
      <source>on the gauge's drawing</source>
      <translation>на чертеже калибра</translation>
    </message>
    <message>
      <source>on the part</source>
      <translation>на детали</translation>
    </message>
    <message>
      <source>one face is {0} already</source>
      <translation>у одной из граней уже {0}</translation>
    </message>
    <message>
      <source>oscillating</source>
      <translation>колебательное</translation>
    </message>
    <message>
      <source>oscillating load</source>
      <translation>колебательное нагружение</translation>
    </message>
    <message>
      <source>other bought part</source>
      <translation>другое покупное изделие</translation>
    </message>
    <message>
      <source>other made part</source>
      <translation>другая изготовляемая деталь</translation>
    </message>
    <message>
      <source>out of tolerance</source>
      <translation>вне допуска</translation>
    </message>
    <message>
      <source>outer</source>
      <translation>по наружному диаметру</translation>
    </message>
    <message>
      <source>outer diameter D</source>
      <translation>наружный диаметр D</translation>
    </message>
    <message>
      <source>outer ring in the housing</source>
      <translation>наружное кольцо в корпусе</translation>
    </message>
    <message>
      <source>outer ring load</source>
      <translation>нагружение наружного кольца</translation>
    </message>
    <message>
      <source>outside mm</source>
      <translation>наружный диаметр, мм</translation>
    </message>
    <message>
      <source>over {0}</source>
      <translation>свыше {0}</translation>
    </message>
    <message>
      <source>parallel key</source>
      <translation>призматическая шпонка</translation>
    </message>
    <message>
      <source>parallelism</source>
      <translation>параллельность</translation>
    </message>
    <message>
      <source>part: {0}</source>
      <translation>деталь: {0}</translation>
    </message>
    <message>
      <source>perpendicularity</source>
      <translation>перпендикулярность</translation>
    </message>
    <message>
      <source>piston</source>
      <translation>поршень</translation>
    </message>
    <message>
      <source>pitch diameter</source>
      <translation>средний диаметр</translation>
    </message>
    <message>
      <source>pitch diameter mm</source>
      <translation>делительный диаметр, мм</translation>
    </message>
    <message>
      <source>pitch mm</source>
      <translation>шаг, мм</translation>
    </message>
    <message>
      <source>plastic bush</source>
      <translation>полимерная втулка</translation>
    </message>
    <message>
      <source>plug</source>
      <translation>калибр-пробка</translation>
    </message>
    <message>
      <source>points at no surface; add {0} by hand</source>
      <translation>не указывает на поверхность; поставьте {0} вручную</translation>
    </message>
    <message>
      <source>pom</source>
      <translation>полиацеталь</translation>
    </message>
    <message>
      <source>position</source>
      <translation>позиционный допуск</translation>
    </message>
    <message>
      <source>preferred in {0}</source>
      <translation>предпочтительная по {0}</translation>
    </message>
    <message>
      <source>press</source>
      <translation>прессовая</translation>
    </message>
    <message>
      <source>pressing kN</source>
      <translation>запрессовка, кН</translation>
    </message>
    <message>
      <source>probabilistic</source>
      <translation>вероятностный метод</translation>
    </message>
    <message>
      <source>probable (3σ)</source>
      <translation>вероятные (3σ)</translation>
    </message>
    <message>
      <source>profile angle deg</source>
      <translation>угол профиля, °</translation>
    </message>
    <message>
      <source>profile of a line</source>
      <translation>форма профиля</translation>
    </message>
    <message>
      <source>profile of a longitudinal section</source>
      <translation>профиль продольного сечения</translation>
    </message>
    <message>
      <source>profile of a surface</source>
      <translation>форма поверхности</translation>
    </message>
    <message>
      <source>push</source>
      <translation>плотная</translation>
    </message>
    <message>
      <source>recognised: {0}</source>
      <translation>распознано: {0}</translation>
    </message>
    <message>
      <source>recommended in {0}</source>
      <translation>рекомендуемая по {0}</translation>
    </message>
    <message>
      <source>removed</source>
      <translation>удалено</translation>
    </message>
    <message>
      <source>removed {0}</source>
      <translation>удалено: {0}</translation>
    </message>
    <message>
      <source>required</source>
      <translation>обязательный</translation>
    </message>
    <message>
      <source>requirements</source>
      <translation>технические требования</translation>
    </message>
    <message>
      <source>restored</source>
      <translation>возвращено</translation>
    </message>
    <message>
      <source>revolute joint</source>
      <translation>вращательное сопряжение</translation>
    </message>
    <message>
      <source>reworkable</source>
      <translation>исправимый брак</translation>
    </message>
    <message>
      <source>rings with balls or rollers</source>
      <translation>кольца с шариками или роликами</translation>
    </message>
    <message>
      <source>rolling bearing</source>
      <translation>подшипник качения</translation>
    </message>
    <message>
      <source>rolling bearing, by its rings and its size {0}</source>
      <translation>подшипник качения, по кольцам и размерам {0}</translation>
    </message>
    <message>
      <source>room for an oil film at high speed</source>
      <translation>место для масляного слоя на высокой скорости</translation>
    </message>
    <message>
      <source>rough turning, planing or sawing</source>
      <translation>черновое точение, строгание или отрезка</translation>
    </message>
    <message>
      <source>roughness</source>
      <translation>шероховатость</translation>
    </message>
    <message>
      <source>roundness</source>
      <translation>круглость</translation>
    </message>
    <message>
      <source>rules is a table: write [rules], then a line for each rule</source>
      <translation>rules — это таблица: напишите [rules], затем по строке на правило</translation>
    </message>
    <message>
      <source>running</source>
      <translation>ходовая</translation>
    </message>
    <message>
      <source>safety {0} against slipping and {1} against yield; press with {2} kN or heat the hub to {3} °C</source>
      <translation>запас {0} по сцеплению и {1} по текучести; усилие запрессовки {2} кН или нагрев ступицы до {3} °C</translation>
    </message>
    <message>
      <source>save {0} too: it holds part of this change</source>
      <translation>сохраните и файл {0}: часть изменений хранится в нём</translation>
    </message>
    <message>
      <source>saving upgrades it from FreeCAD {0} to {1}; {0} may not open it whole</source>
      <translation>сохранение переводит его из FreeCAD {0} в {1}; {0} может открыть его не полностью</translation>
    </message>
    <message>
      <source>scrap</source>
      <translation>неисправимый брак</translation>
    </message>
    <message>
      <source>seat classes for bearing class {0} are not available; name the class of the {1}</source>
      <translation>нет данных о посадках для подшипников класса {0}; задайте поле допуска детали «{1}»</translation>
    </message>
    <message>
      <source>seats that are out of line tilt the bearing's rings against each other</source>
      <translation>несоосность посадочных мест перекашивает кольца подшипника</translation>
    </message>
    <message>
      <source>sehr grob</source>
      <translation>sehr grob</translation>
    </message>
    <message>
      <source>semi-finish reaming or grinding</source>
      <translation>получистовое развёртывание или шлифование</translation>
    </message>
    <message>
      <source>series</source>
      <translation>серия</translation>
    </message>
    <message>
      <source>shaft</source>
      <translation>вал</translation>
    </message>
    <message>
      <source>shaft basis</source>
      <translation>система вала</translation>
    </message>
    <message>
      <source>shaft basis, as it passes through several parts</source>
      <translation>система вала, так как он проходит через несколько деталей</translation>
    </message>
    <message>
      <source>shaft callout</source>
      <translation>надпись на валу</translation>
    </message>
    <message>
      <source>shaft inner min mm</source>
      <translation>внутренний диаметр вала не менее, мм</translation>
    </message>
    <message>
      <source>shaft mm</source>
      <translation>вал, мм</translation>
    </message>
    <message>
      <source>shaft seal</source>
      <translation>манжета</translation>
    </message>
    <message>
      <source>shock</source>
      <translation>ударная</translation>
    </message>
    <message>
      <source>shoulder</source>
      <translation>заплечик</translation>
    </message>
    <message>
      <source>side</source>
      <translation>сторона</translation>
    </message>
    <message>
      <source>sintered bush</source>
      <translation>спечённая втулка</translation>
    </message>
    <message>
      <source>size mm</source>
      <translation>размер, мм</translation>
    </message>
    <message>
      <source>sizes without a tolerance: {0}, and no general note; add: {1}</source>
      <translation>размеров без допуска: {0}, а записи об общих допусках нет; добавьте: {1}</translation>
    </message>
    <message>
      <source>slider joint</source>
      <translation>поступательное сопряжение</translation>
    </message>
    <message>
      <source>slides or turns slowly with the least sure clearance</source>
      <translation>скользит или медленно вращается с наименьшим гарантированным зазором</translation>
    </message>
    <message>
      <source>sliding</source>
      <translation>движения</translation>
    </message>
    <message>
      <source>slip safety</source>
      <translation>запас сцепления</translation>
    </message>
    <message>
      <source>smallest in</source>
      <translation>наименьший, дюйм</translation>
    </message>
    <message>
      <source>smallest mm</source>
      <translation>наименьший, мм</translation>
    </message>
    <message>
      <source>smoothing takes {0}·(Rz1 + Rz2) = {1} µm off the interference</source>
      <translation>смятие неровностей уменьшает натяг на {0}·(Rz1 + Rz2) = {1} мкм</translation>
    </message>
    <message>
      <source>snap</source>
      <translation>калибр-скоба</translation>
    </message>
    <message>
      <source>spacer</source>
      <translation>распорная втулка</translation>
    </message>
    <message>
      <source>spring pin</source>
      <translation>пружинный штифт</translation>
    </message>
    <message>
      <source>stack_height is {0}; give a number from 0.3 to 1</source>
      <translation>stack_height равно {0}; задайте число от 0.3 до 1</translation>
    </message>
    <message>
      <source>stainless</source>
      <translation>нержавеющая сталь</translation>
    </message>
    <message>
      <source>start each waiver with [[waive]]</source>
      <translation>начинайте каждое исключение с [[waive]]</translation>
    </message>
    <message>
      <source>steel</source>
      <translation>сталь</translation>
    </message>
    <message>
      <source>stored classes</source>
      <translation>сохранённые поля допусков</translation>
    </message>
    <message>
      <source>straightness</source>
      <translation>прямолинейность</translation>
    </message>
    <message>
      <source>such as Rmax 4</source>
      <translation>например, Rmax 4</translation>
    </message>
    <message>
      <source>such as ground</source>
      <translation>например, шлифовать</translation>
    </message>
    <message>
      <source>surface</source>
      <translation>поверхность</translation>
    </message>
    <message>
      <source>symmetry</source>
      <translation>симметричность</translation>
    </message>
    <message>
      <source>table</source>
      <translation>таблица</translation>
    </message>
    <message>
      <source>table of fits</source>
      <translation>таблица посадок</translation>
    </message>
    <message>
      <source>tap</source>
      <translation>напряжённая</translation>
    </message>
    <message>
      <source>tapered roller</source>
      <translation>роликовый конический</translation>
    </message>
    <message>
      <source>teeth</source>
      <translation>число зубьев</translation>
    </message>
    <message>
      <source>text</source>
      <translation>текст</translation>
    </message>
    <message>
      <source>text, or what --output's name implies.</source>
      <translation>text или то, что следует из имени в --output.</translation>
    </message>
    <message>
      <source>that check gauges are centred on the snap's sizes is not confirmed by a source</source>
      <translation>симметричное расположение полей контрольных калибров относительно размеров скобы не подтверждено источником</translation>
    </message>
    <message>
      <source>the Python data of {0}</source>
      <translation>данные Python объекта {0}</translation>
    </message>
    <message>
      <source>the Python package {0} is missing; install freecad-fits again</source>
      <translation>нет пакета Python {0}; установите freecad-fits заново</translation>
    </message>
    <message>
      <source>the assembly does not show which of the two parts this class is for</source>
      <translation>по сборке не видно, к какой из двух деталей относится это поле допуска</translation>
    </message>
    <message>
      <source>the axis or median plane</source>
      <translation>оси или плоскости симметрии</translation>
    </message>
    <message>
      <source>the basis is hole or shaft, not {0}</source>
      <translation>система — hole или shaft, а не {0}</translation>
    </message>
    <message>
      <source>the binary file is cut short or damaged</source>
      <translation>двоичный файл оборван или повреждён</translation>
    </message>
    <message>
      <source>the block {0} inserts itself</source>
      <translation>блок {0} вставляет сам себя</translation>
    </message>
    <message>
      <source>the blocks expand to more than the limit of {0} entities</source>
      <translation>число объектов в развёрнутых блоках превышает предел {0}</translation>
    </message>
    <message>
      <source>the bolt's minor diameter has only a greatest size</source>
      <translation>у внутреннего диаметра болта есть только наибольший размер</translation>
    </message>
    <message>
      <source>the choice by duty follows ISO practice</source>
      <translation>выбор по режиму работы следует практике ISO</translation>
    </message>
    <message>
      <source>the choice by duty follows ISO practice; GOST 3325's own table of duties is not available</source>
      <translation>выбор по режиму работы следует практике ISO; таблицы режимов ГОСТ 3325 нет</translation>
    </message>
    <message>
      <source>the choice follows GOST 3325's duties for the shaft, else ISO practice one grade finer</source>
      <translation>посадка на вал выбрана по режимам ГОСТ 3325, остальное — по практике ISO на квалитет точнее</translation>
    </message>
    <message>
      <source>the class of the general note was not found</source>
      <translation>класс точности общих допусков не найден</translation>
    </message>
    <message>
      <source>the class of the slot's length is not available</source>
      <translation>нет данных о поле допуска длины паза</translation>
    </message>
    <message>
      <source>the class that its makers ask for</source>
      <translation>поле допуска по рекомендации изготовителей</translation>
    </message>
    <message>
      <source>the closing link's greatest size must be above its least</source>
      <translation>наибольший размер замыкающего звена должен быть больше наименьшего</translation>
    </message>
    <message>
      <source>the columns size and direction</source>
      <translation>столбцы size и direction</translation>
    </message>
    <message>
      <source>the copy lacks {0}</source>
      <translation>в копии отсутствует: {0}</translation>
    </message>
    <message>
      <source>the corner symbol gives it {0}, but it may have at most {1} µm{2}</source>
      <translation>знак в углу задаёт {0}, а допустимо не более {1} мкм{2}</translation>
    </message>
    <message>
      <source>the datum {0} is defined twice, here and at #{1}</source>
      <translation>база {0} обозначена дважды: здесь и у #{1}</translation>
    </message>
    <message>
      <source>the datum {0} is gone or was never placed</source>
      <translation>база {0} удалена или ещё не поставлена</translation>
    </message>
    <message>
      <source>the datum {0} is not defined</source>
      <translation>база {0} не обозначена</translation>
    </message>
    <message>
      <source>the datum {0} is on another sheet</source>
      <translation>база {0} обозначена на другом листе</translation>
    </message>
    <message>
      <source>the datum {0} is only named in a note</source>
      <translation>база {0} названа только в тексте</translation>
    </message>
    <message>
      <source>the datum {0} may be in a frame that has lost its text</source>
      <translation>база {0} может быть в рамке, текст которой утрачен</translation>
    </message>
    <message>
      <source>the decimal mark is the comma</source>
      <translation>десятичный разделитель — запятая</translation>
    </message>
    <message>
      <source>the decimal mark is the point</source>
      <translation>десятичный разделитель — точка</translation>
    </message>
    <message>
      <source>the decimals end in a needless zero</source>
      <translation>в конце стоит лишний ноль</translation>
    </message>
    <message>
      <source>the degrees of accuracy give this tolerance up to {0} mm, not {1}</source>
      <translation>степени точности дают этот допуск до {0} мм, а не для {1}</translation>
    </message>
    <message>
      <source>the depth of {0} is not that in the table of keys</source>
      <translation>глубина {0} не соответствует таблице шпонок</translation>
    </message>
    <message>
      <source>the depth of {0} is not that of GOST 23360</source>
      <translation>глубина {0} не соответствует ГОСТ 23360</translation>
    </message>
    <message>
      <source>the deviations equal {0}</source>
      <translation>отклонения соответствуют {0}</translation>
    </message>
    <message>
      <source>the deviations have unequal decimals</source>
      <translation>у отклонений разное число десятичных знаков</translation>
    </message>
    <message>
      <source>the deviations nearly equal {0}</source>
      <translation>отклонения близки к {0}</translation>
    </message>
    <message>
      <source>the direction is {0}; write increasing, decreasing or closing</source>
      <translation>указано направление {0}; напишите increasing, decreasing или closing</translation>
    </message>
    <message>
      <source>the drawing does not show whether it is a hole or a shaft</source>
      <translation>по чертежу не видно, отверстие это или вал</translation>
    </message>
    <message>
      <source>the drawing does not show whether {0} is a hole or a shaft; settle it with {1} or {2}</source>
      <translation>по чертежу не видно, {0} — это отверстие или вал; уточните через {1} или {2}</translation>
    </message>
    <message>
      <source>the drawing has no general note whose numbers are known</source>
      <translation>на чертеже нет записи об общих допусках с известными значениями</translation>
    </message>
    <message>
      <source>the drawing holds {0}, but prints it rounded</source>
      <translation>в чертеже хранится {0}, но печатается округлённое значение</translation>
    </message>
    <message>
      <source>the drawing holds {0}, but prints {1}</source>
      <translation>в чертеже хранится {0}, а печатается {1}</translation>
    </message>
    <message>
      <source>the elasticity of {0} is not available; give its modulus and Poisson's ratio</source>
      <translation>нет упругих свойств материала «{0}»; задайте модуль упругости и коэффициент Пуассона</translation>
    </message>
    <message>
      <source>the end of a text of {0}, which is too long for this format</source>
      <translation>конец текста объекта {0}, слишком длинного для этого формата</translation>
    </message>
    <message>
      <source>the face {0} is gone or not clear; place this again or delete it</source>
      <translation>грань {0} исчезла или не определяется однозначно; поставьте обозначение заново или удалите его</translation>
    </message>
    <message>
      <source>the face {0} is gone; assign the fit again or remove it</source>
      <translation>грань {0} исчезла; назначьте посадку заново или удалите её</translation>
    </message>
    <message>
      <source>the faces of {0} are {1} and {2} mm; give each its fit again</source>
      <translation>грани {0} имеют размеры {1} и {2} мм; назначьте каждой посадку заново</translation>
    </message>
    <message>
      <source>the file declares no unit; inches are assumed</source>
      <translation>в файле не указана единица; приняты дюймы</translation>
    </message>
    <message>
      <source>the file declares no unit; millimetres are assumed</source>
      <translation>в файле не указана единица; приняты миллиметры</translation>
    </message>
    <message>
      <source>the file declares {0}, which is implausible for it; millimetres are assumed</source>
      <translation>в файле заявлено: {0}, что для него неправдоподобно; приняты миллиметры</translation>
    </message>
    <message>
      <source>the file is cut short: it has no EOF mark</source>
      <translation>файл оборван: в нём нет метки EOF</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>файл пуст</translation>
    </message>
    <message>
      <source>the file is saved in the R2000 format</source>
      <translation>файл сохранён в формате R2000</translation>
    </message>
    <message>
      <source>the fit data of {0} is damaged</source>
      <translation>данные о посадках у {0} повреждены</translation>
    </message>
    <message>
      <source>the fit that this value came from is gone; give it a value or delete it</source>
      <translation>посадка, по которой выбрано это значение, исчезла; задайте значение или удалите знак</translation>
    </message>
    <message>
      <source>the flank tolerances are not available</source>
      <translation>нет данных о допусках боковых поверхностей</translation>
    </message>
    <message>
      <source>the flank tolerances of GOST 6033 are not available</source>
      <translation>нет данных о допусках боковых поверхностей по ГОСТ 6033</translation>
    </message>
    <message>
      <source>the form of a seat for a bearing of class {0}</source>
      <translation>форма посадочного места под подшипник класса {0}</translation>
    </message>
    <message>
      <source>the friction of {0} in {1} is not available; give it</source>
      <translation>нет коэффициента трения для пары «{0}» и «{1}»; задайте его</translation>
    </message>
    <message>
      <source>the general note is invalid: {0}</source>
      <translation>запись об общих допусках неверна: {0}</translation>
    </message>
    <message>
      <source>the hub's outside must be larger than the joint, and the shaft's bore smaller</source>
      <translation>наружный диаметр ступицы должен быть больше диаметра соединения, а отверстие вала — меньше</translation>
    </message>
    <message>
      <source>the inner diameter's size is not available, so its limits are not given</source>
      <translation>нет данных о внутреннем диаметре, поэтому его пределы не приведены</translation>
    </message>
    <message>
      <source>the key must bear along its whole length</source>
      <translation>шпонка должна прилегать по всей длине</translation>
    </message>
    <message>
      <source>the key must enter both slots</source>
      <translation>шпонка должна войти в оба паза</translation>
    </message>
    <message>
      <source>the kind of {0} changes from {1} to {2} at working temperature</source>
      <translation>при рабочей температуре характер посадки {0} меняется: {1} → {2}</translation>
    </message>
    <message>
      <source>the least sure interference; torque still needs a key</source>
      <translation>наименьший гарантированный натяг; для момента нужна шпонка</translation>
    </message>
    <message>
      <source>the length of the bearing's seat is not known</source>
      <translation>длина посадочного места подшипника неизвестна</translation>
    </message>
    <message>
      <source>the length, the friction and the safety factor must be above zero</source>
      <translation>длина, коэффициент трения и запас должны быть больше нуля</translation>
    </message>
    <message>
      <source>the limits of a class {0} bearing ring of {1} mm are not available</source>
      <translation>нет данных об отклонениях кольца подшипника класса {0} для {1} мм</translation>
    </message>
    <message>
      <source>the limits of the thread fit {0} are not available</source>
      <translation>нет данных о предельных отклонениях резьбовой посадки {0}</translation>
    </message>
    <message>
      <source>the limits of {0} at a pitch of {1} mm are not available: the tables have no confirmed value</source>
      <translation>нет данных о пределах {0} при шаге {1} мм: в таблицах нет подтверждённого значения</translation>
    </message>
    <message>
      <source>the limits of {0} at {1} in are not available</source>
      <translation>нет данных о пределах {0} для {1}″</translation>
    </message>
    <message>
      <source>the links add up to {0} mm, not to {1} mm; check their sizes and directions</source>
      <translation>сумма звеньев равна {0} мм, а не {1} мм; проверьте размеры и направления</translation>
    </message>
    <message>
      <source>the links that have tolerances use up the closing link's already</source>
      <translation>звенья с допусками уже исчерпали допуск замыкающего звена</translation>
    </message>
    <message>
      <source>the model does not show whether {0} is a hole or a shaft; give one class, {1} or {2}</source>
      <translation>по модели не видно, {0} — это отверстие или вал; задайте одно поле допуска, {1} или {2}</translation>
    </message>
    <message>
      <source>the model has changed since this was written; update the drawings</source>
      <translation>модель изменилась после этой записи; обновите чертежи</translation>
    </message>
    <message>
      <source>the model has {0}; update the drawings</source>
      <translation>в модели {0}; обновите чертежи</translation>
    </message>
    <message>
      <source>the note's numbers are not known, so the sizes that it covers are not</source>
      <translation>значения по этой записи неизвестны, поэтому неизвестно, какие размеры она охватывает</translation>
    </message>
    <message>
      <source>the number also names {0}, {1}, which takes the same seats</source>
      <translation>этот номер имеет также подшипник: {0}, {1}; посадки у него те же</translation>
    </message>
    <message>
      <source>the number of groups is from 2 to {0}</source>
      <translation>число групп — от 2 до {0}</translation>
    </message>
    <message>
      <source>the numbers that follow a fit are not compared</source>
      <translation>числа после посадки не сверяются</translation>
    </message>
    <message>
      <source>the nut's major diameter has only a least size</source>
      <translation>у наружного диаметра гайки есть только наименьший размер</translation>
    </message>
    <message>
      <source>the object {0}</source>
      <translation>объект {0}</translation>
    </message>
    <message>
      <source>the other part is bought</source>
      <translation>другое изделие покупное</translation>
    </message>
    <message>
      <source>the output {0} is one of the inputs; --in-place changes a drawing itself</source>
      <translation>выходной файл {0} совпадает с входным; сам чертёж изменяет --in-place</translation>
    </message>
    <message>
      <source>the page prints that it is out of date; update the drawings</source>
      <translation>на листе печатается, что он устарел; обновите чертежи</translation>
    </message>
    <message>
      <source>the part is centred on this seat, so its axis is the datum</source>
      <translation>деталь центрируется по этой поверхности, поэтому база — её ось</translation>
    </message>
    <message>
      <source>the part is no longer round here; delete this size</source>
      <translation>деталь здесь больше не круглая; удалите этот размер</translation>
    </message>
    <message>
      <source>the part turns or is centred on these two seats, so their common axis is the datum</source>
      <translation>деталь вращается или центрируется на этих двух поверхностях, поэтому база — их общая ось</translation>
    </message>
    <message>
      <source>the properties of the {0}'s material must be above zero, and Poisson's ratio at most 0.5</source>
      <translation>свойства материала ({0}) должны быть больше нуля, а коэффициент Пуассона — не более 0,5</translation>
    </message>
    <message>
      <source>the range {0} is backwards; give the smaller end first</source>
      <translation>диапазон {0} записан наоборот; сначала укажите меньшую границу</translation>
    </message>
    <message>
      <source>the range {0}..{1} is backwards; give the smaller end first</source>
      <translation>диапазон {0}..{1} задан наоборот; первым укажите меньшее значение</translation>
    </message>
    <message>
      <source>the ring is bought and cannot be {0}; the usual fit is {1}</source>
      <translation>кольцо покупное и не может иметь поле {0}; обычная посадка — {1}</translation>
    </message>
    <message>
      <source>the ring that is taken to turn would creep on {0}; the usual fit is {1}</source>
      <translation>кольцо, принятое вращающимся, будет проворачиваться на {0}; обычная посадка — {1}</translation>
    </message>
    <message>
      <source>the rings' limits are a radial bearing's; a tapered bearing's are not available</source>
      <translation>отклонения колец даны для радиального подшипника; для конического их нет</translation>
    </message>
    <message>
      <source>the roughness given by #{0} may be for this surface</source>
      <translation>шероховатость, указанная в #{0}, может относиться к этой поверхности</translation>
    </message>
    <message>
      <source>the roughness symbol #{0} has no value that can be read</source>
      <translation>у знака шероховатости #{0} нет читаемого значения</translation>
    </message>
    <message>
      <source>the roughness symbol #{0} is on a surface of this size, which may be this one</source>
      <translation>знак шероховатости #{0} стоит на поверхности того же размера; возможно, на этой</translation>
    </message>
    <message>
      <source>the roughness symbol #{0} points at the edge of this surface</source>
      <translation>знак шероховатости #{0} указывает на кромку этой поверхности</translation>
    </message>
    <message>
      <source>the roughness symbol #{0} stands on no surface and may be for this one</source>
      <translation>знак шероховатости #{0} не стоит ни на одной поверхности и может относиться к этой</translation>
    </message>
    <message>
      <source>the shaft of this keyway was not found</source>
      <translation>вал этого шпоночного паза не найден</translation>
    </message>
    <message>
      <source>the sheet has a general note already, which is kept</source>
      <translation>на листе уже есть запись об общих допусках, она сохранена</translation>
    </message>
    <message>
      <source>the sheet has a general roughness symbol already, which is kept</source>
      <translation>на листе уже есть общий знак шероховатости, он сохранён</translation>
    </message>
    <message>
      <source>the sheet has item numbers and may be an assembly; --as settles it</source>
      <translation>на листе есть номера позиций, и он может быть сборочным; уточните через --as</translation>
    </message>
    <message>
      <source>the sheet has no datum {0}</source>
      <translation>на листе нет базы {0}</translation>
    </message>
    <message>
      <source>the sheet has roughness values whose surfaces cannot be told</source>
      <translation>на листе есть значения шероховатости, поверхности которых не определить</translation>
    </message>
    <message>
      <source>the sheet has some signs of an assembly; --as settles it</source>
      <translation>на листе есть отдельные признаки сборочного чертежа; уточните через --as</translation>
    </message>
    <message>
      <source>the sheet says inches, but the file is drawn in millimetres, which are assumed</source>
      <translation>на листе указаны дюймы, но файл начерчен в миллиметрах; приняты миллиметры</translation>
    </message>
    <message>
      <source>the sheet says inches, though the file does not; inches are assumed</source>
      <translation>на листе указаны дюймы, хотя в заголовке файла их нет; приняты дюймы</translation>
    </message>
    <message>
      <source>the sheet says millimetres, but the file is drawn in inches, which are assumed</source>
      <translation>на листе указаны миллиметры, но файл начерчен в дюймах; приняты дюймы</translation>
    </message>
    <message>
      <source>the sheet seems to give its own general tolerances at #{0}</source>
      <translation>похоже, общие допуски уже заданы на листе в #{0}</translation>
    </message>
    <message>
      <source>the sheet would read as another</source>
      <translation>лист читался бы иначе</translation>
    </message>
    <message>
      <source>the shoulder beside it</source>
      <translation>заплечику рядом</translation>
    </message>
    <message>
      <source>the side is {0}; write hole or shaft, or leave it empty</source>
      <translation>указан элемент {0}; напишите hole или shaft либо оставьте ячейку пустой</translation>
    </message>
    <message>
      <source>the size of its surface was not found</source>
      <translation>размер этой поверхности не найден</translation>
    </message>
    <message>
      <source>the sizes are those of ISO 2338; GOST 3128's own table is not available</source>
      <translation>размеры взяты из ISO 2338; таблицы ГОСТ 3128 нет</translation>
    </message>
    <message>
      <source>the surface</source>
      <translation>поверхности</translation>
    </message>
    <message>
      <source>the surface opposite the keyway is cut away; give its depth another way</source>
      <translation>поверхность напротив шпоночного паза срезана; задайте его глубину иначе</translation>
    </message>
    <message>
      <source>the table has keys for shafts of 6 to 500 mm, not {0} mm</source>
      <translation>в таблице есть шпонки для валов от 6 до 500 мм, а не {0} мм</translation>
    </message>
    <message>
      <source>the table has no bearing {0}; give its bore and outside diameter, as in 25 52</source>
      <translation>в таблице нет подшипника {0}; укажите внутренний и наружный диаметры, например 25 52</translation>
    </message>
    <message>
      <source>the table has no key of {0}×{1}</source>
      <translation>в таблице нет шпонки {0}×{1}</translation>
    </message>
    <message>
      <source>the table has no key {0} mm wide</source>
      <translation>в таблице нет шпонки шириной {0} мм</translation>
    </message>
    <message>
      <source>the table has no module {0}; its modules are {1}</source>
      <translation>в таблице нет модуля {0}; есть модули {1}</translation>
    </message>
    <message>
      <source>the table has no spline of {0} mm with the module {1}</source>
      <translation>в таблице нет соединения {0} мм с модулем {1}</translation>
    </message>
    <message>
      <source>the table has no spline {0}; the nearest is {1}</source>
      <translation>в таблице нет соединения {0}; ближайшее — {1}</translation>
    </message>
    <message>
      <source>the table has no {0} class for a {1} bearing of {2} mm under {3} duty; name the class</source>
      <translation>в таблице нет поля допуска детали «{0}» для подшипника «{1}» размером {2} мм в режиме «{3}»; задайте его</translation>
    </message>
    <message>
      <source>the table of GOST 6636 covers 0.1 to 1000 mm</source>
      <translation>таблица ГОСТ 6636 охватывает размеры от 0,1 до 1000 мм</translation>
    </message>
    <message>
      <source>the table of bearing seats gives no {0}</source>
      <translation>в таблице посадочных мест под подшипники нет допуска вида «{0}»</translation>
    </message>
    <message>
      <source>the table of fits</source>
      <translation>таблица посадок</translation>
    </message>
    <message>
      <source>the title block says {0}, but the part is drawn at {1}</source>
      <translation>в основной надписи указан масштаб {0}, а деталь начерчена в масштабе {1}</translation>
    </message>
    <message>
      <source>the turning ring is inner or outer, not {0}</source>
      <translation>вращающееся кольцо — inner или outer, а не {0}</translation>
    </message>
    <message>
      <source>the upper deviation must be above the lower</source>
      <translation>верхнее отклонение должно быть больше нижнего</translation>
    </message>
    <message>
      <source>the upper deviation {0} is not above the lower, {1}</source>
      <translation>верхнее отклонение {0} не больше нижнего, {1}</translation>
    </message>
    <message>
      <source>the value for bearing class {0} at {1} mm is not available</source>
      <translation>нет значения для подшипника класса {0} и {1} мм</translation>
    </message>
    <message>
      <source>the value is not in the series; the nearest is {0}</source>
      <translation>значения нет в стандартном ряду; ближайшее — {0}</translation>
    </message>
    <message>
      <source>the view shows no {0} of {1}</source>
      <translation>на виде у {1} нет элемента «{0}»</translation>
    </message>
    <message>
      <source>the width only keeps the part from wandering</source>
      <translation>ширина лишь ограничивает осевое смещение</translation>
    </message>
    <message>
      <source>the {0} data of {1}</source>
      <translation>данные {0} объекта {1}</translation>
    </message>
    <message>
      <source>the {0} series has no inner diameter {1}; it has {2}</source>
      <translation>в серии «{0}» нет внутреннего диаметра {1}; есть {2}</translation>
    </message>
    <message>
      <source>the {0} style that the sheet shows is followed; --style overrules it</source>
      <translation>принят стиль {0}, в котором выполнен лист; --style задаёт другой</translation>
    </message>
    <message>
      <source>there are levels of accuracy for IT4 to IT12, not IT{0}</source>
      <translation>уровни точности заданы для IT4…IT12, а не для IT{0}</translation>
    </message>
    <message>
      <source>there are no degrees of accuracy for {0}; give a value</source>
      <translation>для вида «{0}» нет степеней точности; укажите значение</translation>
    </message>
    <message>
      <source>there is no DXF or FCStd drawing in {0}</source>
      <translation>в {0} нет чертежей DXF или FCStd</translation>
    </message>
    <message>
      <source>there is no bearing class {0}; choose from {1}</source>
      <translation>класса точности подшипника {0} нет; выберите из: {1}</translation>
    </message>
    <message>
      <source>there is no clear room for it on its surface</source>
      <translation>на его поверхности нет свободного места</translation>
    </message>
    <message>
      <source>there is no clear room for it; move the view or its dimensions apart</source>
      <translation>нет свободного места; раздвиньте виды или размеры</translation>
    </message>
    <message>
      <source>there is no clear room for the note; add it by hand: {0}</source>
      <translation>для записи нет свободного места; добавьте её вручную: {0}</translation>
    </message>
    <message>
      <source>there is no clear room for the {0}</source>
      <translation>нет свободного места: {0}</translation>
    </message>
    <message>
      <source>there is no clear room for {0}; add it by hand</source>
      <translation>нет свободного места для {0}; поставьте вручную</translation>
    </message>
    <message>
      <source>there is no clear room; add it by hand</source>
      <translation>нет свободного места; добавьте вручную</translation>
    </message>
    <message>
      <source>there is no degree {0}: GOST 24643 has 1 to 16</source>
      <translation>степени точности {0} нет: в ГОСТ 24643 они от 1 до 16</translation>
    </message>
    <message>
      <source>there is no degree {0}: the degrees of accuracy are 1 to 16</source>
      <translation>степени точности {0} нет: они бывают от 1 до 16</translation>
    </message>
    <message>
      <source>there is no general tolerance of {0}</source>
      <translation>нет общего допуска для {0}</translation>
    </message>
    <message>
      <source>there is no general tolerance without a general note</source>
      <translation>без записи об общих допусках общего допуска нет</translation>
    </message>
    <message>
      <source>there is no grade IT{0}: the grades are 01, 0 and 1 to 18</source>
      <translation>квалитета IT{0} нет: квалитеты — 01, 0 и от 1 до 18</translation>
    </message>
    <message>
      <source>there is no level {0}; choose from A, B, C</source>
      <translation>уровня {0} нет; выберите A, B или C</translation>
    </message>
    <message>
      <source>there is no standard thread M{0}</source>
      <translation>стандартной резьбы M{0} нет</translation>
    </message>
    <message>
      <source>these faces need different classes; use Fit…</source>
      <translation>этим граням нужны разные поля допусков; используйте «Посадка…»</translation>
    </message>
    <message>
      <source>this FreeCAD has no template {0}</source>
      <translation>в этой версии FreeCAD нет шаблона {0}</translation>
    </message>
    <message>
      <source>this FreeCAD prints {0} in {1} and does not say so; turn Show Units on, or type it</source>
      <translation>эта версия FreeCAD печатает {0} в единицах «{1}», не указывая их; включите показ единиц или впишите число текстом</translation>
    </message>
    <message>
      <source>this dimension is {0} mm, not {1}; list the drawing again</source>
      <translation>этот размер равен {0} мм, а не {1}; получите список размеров заново</translation>
    </message>
    <message>
      <source>this is a DWG file; save it as DXF in the CAD program, or convert it with LibreDWG's dwg2dxf or the ODA File Converter</source>
      <translation>это файл DWG; сохраните его в DXF в САПР или преобразуйте программой dwg2dxf (LibreDWG) либо ODA File Converter</translation>
    </message>
    <message>
      <source>this is a bolt, but the class is a nut's; a bolt takes small letters, as in 6g</source>
      <translation>это наружная резьба, а поле допуска — для внутренней; наружную обозначают строчной буквой, например 6g</translation>
    </message>
    <message>
      <source>this is a tapped hole, but the class is a bolt's; a nut takes capitals, as in 6H</source>
      <translation>это внутренняя резьба, а поле допуска — для наружной; внутреннюю обозначают прописной буквой, например 6H</translation>
    </message>
    <message>
      <source>this is not a DXF file</source>
      <translation>это не файл DXF</translation>
    </message>
    <message>
      <source>this kind of joint is not made in this size; type its designation</source>
      <translation>таких соединений этого размера нет; введите обозначение</translation>
    </message>
    <message>
      <source>this note gives the class {0}, another {1}</source>
      <translation>эта запись задаёт класс {0}, а другая — {1}</translation>
    </message>
    <message>
      <source>this part comes off it</source>
      <translation>эта деталь снимается с него</translation>
    </message>
    <message>
      <source>this part holds it</source>
      <translation>он остаётся в этой детали</translation>
    </message>
    <message>
      <source>this part is bought; pick the face that it sits on</source>
      <translation>это покупное изделие; выберите грань, на которой оно стоит</translation>
    </message>
    <message>
      <source>this part turns on it</source>
      <translation>эта деталь вращается на нём</translation>
    </message>
    <message>
      <source>this size</source>
      <translation>этого размера</translation>
    </message>
    <message>
      <source>this size is too small for the usual fit; choose one</source>
      <translation>размер слишком мал для обычной посадки; выберите её сами</translation>
    </message>
    <message>
      <source>this view no longer shows {0} in place; update the page or remove the fit</source>
      <translation>этот вид больше не показывает {0} на месте; обновите лист или удалите посадку</translation>
    </message>
    <message>
      <source>thou</source>
      <translation>мил</translation>
    </message>
    <message>
      <source>tight</source>
      <translation>тугая</translation>
    </message>
    <message>
      <source>tight joint</source>
      <translation>плотное соединение</translation>
    </message>
    <message>
      <source>titanium</source>
      <translation>титан</translation>
    </message>
    <message>
      <source>tolerance</source>
      <translation>допуск</translation>
    </message>
    <message>
      <source>tolerance thou</source>
      <translation>допуск, мил</translation>
    </message>
    <message>
      <source>tolerance {0} thou</source>
      <translation>допуск {0} мил</translation>
    </message>
    <message>
      <source>tolerance {0} µm</source>
      <translation>допуск {0} мкм</translation>
    </message>
    <message>
      <source>total runout</source>
      <translation>полное биение</translation>
    </message>
    <message>
      <source>transition</source>
      <translation>переходная</translation>
    </message>
    <message>
      <source>transition fit</source>
      <translation>переходная посадка</translation>
    </message>
    <message>
      <source>turned bush</source>
      <translation>точёная втулка</translation>
    </message>
    <message>
      <source>turning, single reaming or rough grinding</source>
      <translation>точение, однократное развёртывание или черновое шлифование</translation>
    </message>
    <message>
      <source>turns freely in a plain bearing at moderate speed</source>
      <translation>свободно вращается в подшипнике скольжения с умеренной скоростью</translation>
    </message>
    <message>
      <source>unit {0}</source>
      <translation>единицу {0}</translation>
    </message>
    <message>
      <source>unknown bearing {0}; choose from {1}</source>
      <translation>неизвестный тип подшипника {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>unknown characteristic {0}; choose from {1}</source>
      <translation>неизвестный вид допуска {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>unknown joint {0}; choose from {1}</source>
      <translation>неизвестное соединение {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>unknown joint {0}; choose from {1}, key:depth:SHAFT</source>
      <translation>неизвестное соединение {0}; выберите из: {1}, key:depth:SHAFT</translation>
    </message>
    <message>
      <source>unknown kind of part {0}; choose from {1}</source>
      <translation>неизвестный вид детали {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>unknown material {0}; choose from {1}</source>
      <translation>неизвестный материал {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>unknown rule {0}; choose from {1}</source>
      <translation>неизвестное правило {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>unknown setting {0}; the settings are {1}</source>
      <translation>неизвестная настройка {0}; есть настройки {1}</translation>
    </message>
    <message>
      <source>unknown target {0}; choose from {1}</source>
      <translation>неизвестный элемент {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>unknown unit {0}</source>
      <translation>неизвестная единица {0}</translation>
    </message>
    <message>
      <source>unknown unit {0}; use mm or in</source>
      <translation>неизвестная единица {0}; используйте mm или in</translation>
    </message>
    <message>
      <source>unknown use {0}; choose from {1}</source>
      <translation>неизвестное назначение {0}; выберите из: {1}</translation>
    </message>
    <message>
      <source>up to {0}</source>
      <translation>до {0}</translation>
    </message>
    <message>
      <source>upper thou</source>
      <translation>верхнее, мил</translation>
    </message>
    <message>
      <source>upper µm</source>
      <translation>верхнее, мкм</translation>
    </message>
    <message>
      <source>uses {0} of the wanted range</source>
      <translation>занимает {0} заданного диапазона</translation>
    </message>
    <message>
      <source>v, very coarse</source>
      <translation>v, очень грубый</translation>
    </message>
    <message>
      <source>warning</source>
      <translation>предупреждение</translation>
    </message>
    <message>
      <source>warning: {0}</source>
      <translation>предупреждение: {0}</translation>
    </message>
    <message>
      <source>warning: {0} has nothing in its fit column; was it saved?</source>
      <translation>предупреждение: в {0} столбец fit пуст; сохранён ли файл?</translation>
    </message>
    <message>
      <source>was edited after it was annotated, and is kept</source>
      <translation>изменён после простановки и оставлен как есть</translation>
    </message>
    <message>
      <source>whatever only FreeCAD {0} knows</source>
      <translation>всё, что известно только FreeCAD {0}</translation>
    </message>
    <message>
      <source>wheel or roller</source>
      <translation>колесо или ролик</translation>
    </message>
    <message>
      <source>width b</source>
      <translation>ширина b</translation>
    </message>
    <message>
      <source>width in the hub</source>
      <translation>ширина паза втулки</translation>
    </message>
    <message>
      <source>width in the shaft</source>
      <translation>ширина паза вала</translation>
    </message>
    <message>
      <source>width in the {0}</source>
      <translation>ширина паза ({0})</translation>
    </message>
    <message>
      <source>width mm</source>
      <translation>ширина, мм</translation>
    </message>
    <message>
      <source>worn</source>
      <translation>износ</translation>
    </message>
    <message>
      <source>wrapped bush</source>
      <translation>свёртная втулка</translation>
    </message>
    <message>
      <source>write {0}</source>
      <translation>укажите {0}</translation>
    </message>
    <message>
      <source>wrote {0}</source>
      <translation>записан {0}</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>yield safety</source>
      <translation>запас по текучести</translation>
    </message>
    <message>
      <source>yields above {0} µm ({1} MPa)</source>
      <translation>текучесть при натяге свыше {0} мкм ({1} МПа)</translation>
    </message>
    <message>
      <source>{0} (dry run)</source>
      <translation>{0} (без записи)</translation>
    </message>
    <message>
      <source>{0} = {1} µm</source>
      <translation>{0} = {1} мкм</translation>
    </message>
    <message>
      <source>{0} and {1}</source>
      <translation>{0} и {1}</translation>
    </message>
    <message>
      <source>{0} and {1} make no joint</source>
      <translation>{0} и {1} не образуют соединения</translation>
    </message>
    <message>
      <source>{0} and {1} more</source>
      <translation>{0} и ещё {1}</translation>
    </message>
    <message>
      <source>{0} and {1} would both be written to {2}</source>
      <translation>и {0}, и {1} были бы записаны в {2}</translation>
    </message>
    <message>
      <source>{0} at 20 °C</source>
      <translation>{0} при 20 °C</translation>
    </message>
    <message>
      <source>{0} at {1} mm</source>
      <translation>{0} для {1} мм</translation>
    </message>
    <message>
      <source>{0} at {1} mm is {2}</source>
      <translation>{0} для {1} мм — это {2}</translation>
    </message>
    <message>
      <source>{0} at {1} °C, {2}·10⁻⁶/K</source>
      <translation>{0} при {1} °C, {2}·10⁻⁶/К</translation>
    </message>
    <message>
      <source>{0} at {1},{2}</source>
      <translation>{0} в точке {1},{2}</translation>
    </message>
    <message>
      <source>{0} cannot be saved: {1}</source>
      <translation>{0} не удаётся сохранить: {1}</translation>
    </message>
    <message>
      <source>{0} cannot be written: the result is a DXF file</source>
      <translation>{0} нельзя записать: результат — файл DXF</translation>
    </message>
    <message>
      <source>{0} cannot hold these drawings; give a folder, or a file of their kind</source>
      <translation>в {0} эти чертежи не записать; укажите папку или файл их типа</translation>
    </message>
    <message>
      <source>{0} changes</source>
      <translation>изменений: {0}</translation>
    </message>
    <message>
      <source>{0} could not convert this DWG file; it said {1}</source>
      <translation>{0} не смог преобразовать этот файл DWG; его ответ: {1}</translation>
    </message>
    <message>
      <source>{0} departs from GOST 3325, whose table of duties gives {1}</source>
      <translation>{0} расходится с ГОСТ 3325: его таблица режимов даёт {1}</translation>
    </message>
    <message>
      <source>{0} departs from the table of duties, which gives {1}</source>
      <translation>{0} расходится с таблицей режимов: она даёт {1}</translation>
    </message>
    <message>
      <source>{0} did not finish in {1} s; $FITS_DWG_TIMEOUT sets the limit</source>
      <translation>{0} не завершился за {1} с; предел задаёт $FITS_DWG_TIMEOUT</translation>
    </message>
    <message>
      <source>{0} does not suit a size of {1} mm</source>
      <translation>{0} не подходит к размеру {1} мм</translation>
    </message>
    <message>
      <source>{0} drawing</source>
      <translation>{0} (чертёж)</translation>
    </message>
    <message>
      <source>{0} drawings: {1} changed, {2} unchanged, {3} failed</source>
      <translation>чертежей: {0}; изменено: {1}, без изменений: {2}, с ошибкой: {3}</translation>
    </message>
    <message>
      <source>{0} exists and differs; --force overwrites it</source>
      <translation>{0} уже существует и отличается; --force перезапишет его</translation>
    </message>
    <message>
      <source>{0} exists and may be filled in; --force overwrites it</source>
      <translation>{0} уже есть и может быть заполнен; --force перезапишет его</translation>
    </message>
    <message>
      <source>{0} for ⌀{1} {2}</source>
      <translation>{0} для ⌀{1} {2}</translation>
    </message>
    <message>
      <source>{0} grips the ring that is taken to stand; the usual fit is {1}</source>
      <translation>поле {0} зажимает кольцо, принятое неподвижным; обычная посадка — {1}</translation>
    </message>
    <message>
      <source>{0} has a fit but neither an id nor a size</source>
      <translation>в {0} есть посадка, но нет ни идентификатора, ни размера</translation>
    </message>
    <message>
      <source>{0} has an error, so the page shows {1} as it was before; repair the model</source>
      <translation>в «{0}» ошибка, поэтому на листе деталь «{1}» показана прежней; исправьте модель</translation>
    </message>
    <message>
      <source>{0} has been closed. Run the command again.</source>
      <translation>Документ «{0}» закрыт. Запустите команду снова.</translation>
    </message>
    <message>
      <source>{0} has been deleted.</source>
      <translation>Объект «{0}» удалён.</translation>
    </message>
    <message>
      <source>{0} has been deleted. Run the command again.</source>
      <translation>Объект «{0}» удалён. Запустите команду снова.</translation>
    </message>
    <message>
      <source>{0} has both {1} and {2} from the parts that it is made of; give it its fit again</source>
      <translation>грани {0} от исходных деталей достались и {1}, и {2}; назначьте посадку заново</translation>
    </message>
    <message>
      <source>{0} has more than the limit of {1} rows</source>
      <translation>в {0} больше допустимых {1} строк</translation>
    </message>
    <message>
      <source>{0} has no clear room on its line; move it by hand</source>
      <translation>для {0} нет свободного места на размерной линии; передвиньте вручную</translation>
    </message>
    <message>
      <source>{0} has no face {1}.</source>
      <translation>У {0} нет грани {1}.</translation>
    </message>
    <message>
      <source>{0} has no fit to take a roughness from; give a value</source>
      <translation>у {0} нет посадки, по которой выбрать шероховатость; задайте значение</translation>
    </message>
    <message>
      <source>{0} has no fit yet, so there is nothing to draw it for</source>
      <translation>у детали {0} ещё нет посадки, поэтому чертить нечего</translation>
    </message>
    <message>
      <source>{0} has no fit; Find fits suggests {1} ({2})</source>
      <translation>{0}: нет посадки; поиск посадок предлагает {1} ({2})</translation>
    </message>
    <message>
      <source>{0} has no fits to carry down</source>
      <translation>в {0} нет посадок для переноса</translation>
    </message>
    <message>
      <source>{0} has no fits to list. Assign one first.</source>
      <translation>На {0} нет посадок. Сначала назначьте посадку.</translation>
    </message>
    <message>
      <source>{0} has no header row; it needs {1}</source>
      <translation>в {0} нет строки заголовков; нужны {1}</translation>
    </message>
    <message>
      <source>{0} has no limits form; use it with the style {1} or {2}</source>
      <translation>в {0} нет записи предельными размерами; она доступна в стилях {1} и {2}</translation>
    </message>
    <message>
      <source>{0} has no tolerance; give it one, or give the closing link that is wanted</source>
      <translation>у {0} нет допуска; задайте его или требуемое замыкающее звено</translation>
    </message>
    <message>
      <source>{0} has no typical yield strength; give the stress that it may take</source>
      <translation>для материала «{0}» нет типового предела текучести; задайте допустимое напряжение</translation>
    </message>
    <message>
      <source>{0} has no zones to draw</source>
      <translation>у {0} нет полей допусков для схемы</translation>
    </message>
    <message>
      <source>{0} has several mates: {1}. Pick the one that is meant as well, or use Find fits.</source>
      <translation>У {0} несколько ответных граней: {1}. Выберите ещё и нужную или используйте «Найти посадки».</translation>
    </message>
    <message>
      <source>{0} has the class {1} in the model</source>
      <translation>у грани {0} в модели поле допуска {1}</translation>
    </message>
    <message>
      <source>{0} has two {1} columns</source>
      <translation>в {0} два столбца {1}</translation>
    </message>
    <message>
      <source>{0} in</source>
      <translation>{0} дюйм.</translation>
    </message>
    <message>
      <source>{0} in fits.toml</source>
      <translation>{0} в fits.toml</translation>
    </message>
    <message>
      <source>{0} in the general note is Cyrillic; write it in Latin</source>
      <translation>{0} в записи об общих допусках набрано кириллицей; наберите латиницей</translation>
    </message>
    <message>
      <source>{0} is Cyrillic; write {1} in Latin letters</source>
      <translation>{0} набрано кириллицей; наберите {1} латиницей</translation>
    </message>
    <message>
      <source>{0} is a form, and takes no datum</source>
      <translation>{0} — допуск формы, его указывают без базы</translation>
    </message>
    <message>
      <source>{0} is a hole and takes a class in capitals, such as H7, not {1}</source>
      <translation>{0} — отверстие, ему нужно поле допуска прописными, например H7, а не {1}</translation>
    </message>
    <message>
      <source>{0} is a hole's class, but this is a shaft, which takes small letters</source>
      <translation>{0} — поле допуска отверстия, а это вал, для него нужны строчные буквы</translation>
    </message>
    <message>
      <source>{0} is a plane. Pick the wall of a hole and the side of its shaft, or both walls of a slot.</source>
      <translation>{0} — плоскость. Выберите стенку отверстия и поверхность вала либо обе стенки паза.</translation>
    </message>
    <message>
      <source>{0} is a shaft and takes a class in small letters, such as g6, not {1}</source>
      <translation>{0} — вал, ему нужно поле допуска строчными, например g6, а не {1}</translation>
    </message>
    <message>
      <source>{0} is a shaft's class, but this is a hole, which takes capitals</source>
      <translation>{0} — поле допуска вала, а это отверстие, для него нужны прописные буквы</translation>
    </message>
    <message>
      <source>{0} is a shaft's class, but this surrounds the shaft #{1} as a bearing does, and a bearing's housing takes capitals</source>
      <translation>{0} — поле допуска вала, но эта поверхность охватывает вал #{1}, как подшипник, а отверстие корпуса под подшипник обозначают прописной буквой</translation>
    </message>
    <message>
      <source>{0} is a thread fit of {1}, whose limits are not available</source>
      <translation>{0} — резьбовая посадка по {1}, данных о её пределах нет</translation>
    </message>
    <message>
      <source>{0} is a whole fit; its sides are '{0} hole' and '{0} shaft'</source>
      <translation>{0} — посадка целиком; её стороны: '{0} hole' и '{0} shaft'</translation>
    </message>
    <message>
      <source>{0} is a {1}, but is given as the {2}</source>
      <translation>{0} — это {1}, а передано как {2}</translation>
    </message>
    <message>
      <source>{0} is an inch fit, so give the size's unit, as in '{1} in {0}'</source>
      <translation>{0} — дюймовая посадка, поэтому укажите единицу размера: '{1} in {0}'</translation>
    </message>
    <message>
      <source>{0} is asked for both {1} and {2}; a face has one class</source>
      <translation>для {0} запрошено и {1}, и {2}; у грани одно поле допуска</translation>
    </message>
    <message>
      <source>{0} is damaged or is no {1} file</source>
      <translation>{0} повреждён или не является файлом {1}</translation>
    </message>
    <message>
      <source>{0} is damaged: its archive does not begin with {1}</source>
      <translation>{0} повреждён: архив не начинается с {1}</translation>
    </message>
    <message>
      <source>{0} is damaged: {1}</source>
      <translation>{0} повреждён: {1}</translation>
    </message>
    <message>
      <source>{0} is defined only </source>
      <translation>{0} определено только </translation>
    </message>
    <message>
      <source>{0} is defined only over {1} in</source>
      <translation>{0} определена только свыше {1}″</translation>
    </message>
    <message>
      <source>{0} is defined only over {1} mm</source>
      <translation>{0} определено только свыше {1} мм</translation>
    </message>
    <message>
      <source>{0} is defined only over {1} up to {2} mm</source>
      <translation>{0} определено только свыше {1} и до {2} мм</translation>
    </message>
    <message>
      <source>{0} is defined only up to {1} mm</source>
      <translation>{0} определено только до {1} мм</translation>
    </message>
    <message>
      <source>{0} is defined only {1}</source>
      <translation>{0} определено только {1}</translation>
    </message>
    <message>
      <source>{0} is in Excel's old format; save it as XLSX or CSV</source>
      <translation>{0} в старом формате Excel; сохраните как XLSX или CSV</translation>
    </message>
    <message>
      <source>{0} is in format {1}; this release reads {2}</source>
      <translation>{0}: формат {1}, а эта версия читает {2}</translation>
    </message>
    <message>
      <source>{0} is in neither basis, so it has no equivalent</source>
      <translation>{0} — внесистемная посадка, равноценной у неё нет</translation>
    </message>
    <message>
      <source>{0} is left alone, though the model has {1}</source>
      <translation>{0} не изменён, хотя в модели {1}</translation>
    </message>
    <message>
      <source>{0} is left alone: {1}</source>
      <translation>{0} не изменён: {1}</translation>
    </message>
    <message>
      <source>{0} is left out: {1}</source>
      <translation>{0} не внесено: {1}</translation>
    </message>
    <message>
      <source>{0} is modelled in {1}; give both one size to choose a fit</source>
      <translation>{0} смоделирован в {1}; для выбора посадки задайте им один размер</translation>
    </message>
    <message>
      <source>{0} is no class for a bearing's seat; the usual fit is {1}</source>
      <translation>поле {0} не применяют под подшипник; обычная посадка — {1}</translation>
    </message>
    <message>
      <source>{0} is no class for the {1}</source>
      <translation>{0} не подходит для детали «{1}»</translation>
    </message>
    <message>
      <source>{0} is no datum</source>
      <translation>{0} — не база</translation>
    </message>
    <message>
      <source>{0} is no datum letter; give a capital such as A or Б</source>
      <translation>{0} — не буква базы; укажите прописную, например А или Б</translation>
    </message>
    <message>
      <source>{0} is no flank fit; write the hub in capitals, then the shaft, as in 9H/9g</source>
      <translation>{0} — не посадка по боковым сторонам; втулку пишут прописными, затем вал, например 9H/9g</translation>
    </message>
    <message>
      <source>{0} is no frame; write it as 'runout 0.02 A-B' or 'cylindricity degree 6'</source>
      <translation>{0} — не допуск; запишите как 'биение 0,02 АБ' или 'цилиндричность степень 6'</translation>
    </message>
    <message>
      <source>{0} is no keyway depth for a {1} mm shaft, which has {2}</source>
      <translation>{0} — не глубина паза для вала {1} мм, у которого {2}</translation>
    </message>
    <message>
      <source>{0} is no length. Pick the lengths that make the chain.</source>
      <translation>{0} — не длина. Выберите длины, образующие цепь.</translation>
    </message>
    <message>
      <source>{0} is no longer tapped; assign a fit or remove it</source>
      <translation>в {0} больше нет резьбы; назначьте посадку или удалите её</translation>
    </message>
    <message>
      <source>{0} is no part and holds none</source>
      <translation>{0} — не деталь и не содержит деталей</translation>
    </message>
    <message>
      <source>{0} is no share of a grade; write IT6 or IT5/2</source>
      <translation>{0} — не доля допуска; запишите как IT6 или IT5/2</translation>
    </message>
    <message>
      <source>{0} is no size that takes a class</source>
      <translation>{0} — не тот размер, которому назначают поле допуска</translation>
    </message>
    <message>
      <source>{0} is no size that takes a fit. Pick a diameter or a width.</source>
      <translation>{0} — не тот размер, которому назначают посадку. Выберите диаметр или ширину.</translation>
    </message>
    <message>
      <source>{0} is no tolerance value</source>
      <translation>{0} — не значение допуска</translation>
    </message>
    <message>
      <source>{0} is not a CSV table: {1}</source>
      <translation>{0} не таблица CSV: {1}</translation>
    </message>
    <message>
      <source>{0} is not a class or a fit; write it as H7, g6 or H7/g6</source>
      <translation>{0} — не поле допуска и не посадка; напишите H7, g6 или H7/g6</translation>
    </message>
    <message>
      <source>{0} is not a file</source>
      <translation>{0} — не файл</translation>
    </message>
    <message>
      <source>{0} is not a known thread class</source>
      <translation>{0} — неизвестное поле допуска резьбы</translation>
    </message>
    <message>
      <source>{0} is not a number</source>
      <translation>{0} — не число</translation>
    </message>
    <message>
      <source>{0} is not a size of GOST 6636, so the class needs its numbers, {1}</source>
      <translation>размера {0} нет в ГОСТ 6636, поэтому к полю допуска нужны числа, {1}</translation>
    </message>
    <message>
      <source>{0} is not a size of GOST 6636; the nearest is {1}</source>
      <translation>размера {0} нет в ГОСТ 6636; ближайший — {1}</translation>
    </message>
    <message>
      <source>{0} is not a thread class of GOST 16093</source>
      <translation>{0} — не поле допуска резьбы по ГОСТ 16093</translation>
    </message>
    <message>
      <source>{0} is not a tolerance class; write Latin letters and a grade, as in H7 or g6</source>
      <translation>{0} — не поле допуска; наберите латинские буквы и квалитет, например H7 или g6</translation>
    </message>
    <message>
      <source>{0} is not a usable number</source>
      <translation>{0} — недопустимое число</translation>
    </message>
    <message>
      <source>{0} is not among the fits listed for {1} with this centring</source>
      <translation>{0} нет среди посадок, указанных для {1} при этом центрировании</translation>
    </message>
    <message>
      <source>{0} is not among the fits that GOST 1139 lists for {1} with this centring</source>
      <translation>{0} нет среди посадок, которые ГОСТ 1139 даёт для {1} при этом центрировании</translation>
    </message>
    <message>
      <source>{0} is not among those that {1} lists; the nearest is {2}</source>
      <translation>{0} нет в перечне {1}; ближайшее — {2}</translation>
    </message>
    <message>
      <source>{0} is not an XLSX workbook: {1}</source>
      <translation>{0} не книга XLSX: {1}</translation>
    </message>
    <message>
      <source>{0} is not computed; turn Keep Updated on for {1}</source>
      <translation>вид {0} не вычислен; включите автообновление листа {1}</translation>
    </message>
    <message>
      <source>{0} is not defined: {1} exists only in grades {2}</source>
      <translation>{0} не определено: {1} существует только в квалитетах {2}</translation>
    </message>
    <message>
      <source>{0} is not drawn: {1}</source>
      <translation>чертёж детали {0} не создан: {1}</translation>
    </message>
    <message>
      <source>{0} is not in the series; the nearest is {1}</source>
      <translation>{0} нет в ряду; ближайшее значение — {1}</translation>
    </message>
    <message>
      <source>{0} is not on a drawing page. Pick a page, or something on one.</source>
      <translation>{0} не находится на листе. Выберите лист или объект на нём.</translation>
    </message>
    <message>
      <source>{0} is not opened: it would unpack {1} outside its own folder</source>
      <translation>{0} не открыт: он распаковал бы {1} за пределы своей папки</translation>
    </message>
    <message>
      <source>{0} is not opened: its XML declares a DOCTYPE, which FreeCAD never writes</source>
      <translation>{0} не открыт: в его XML объявлен DOCTYPE, которого FreeCAD не пишет</translation>
    </message>
    <message>
      <source>{0} is not the outline of a cylinder or a flat face. Pick one that is.</source>
      <translation>{0} — не контур цилиндра или плоской грани. Выберите такой контур.</translation>
    </message>
    <message>
      <source>{0} is not yet bound to a surface of the model; update the drawings</source>
      <translation>знак {0} ещё не привязан к поверхности модели; обновите чертежи</translation>
    </message>
    <message>
      <source>{0} is older than FreeCAD 1.0 or Python 3.11; set $FREECAD to a later one</source>
      <translation>{0} старше FreeCAD 1.0 или Python 3.11; укажите в $FREECAD более новый</translation>
    </message>
    <message>
      <source>{0} is on no page; add a view that shows it, or draw the part</source>
      <translation>{0} нет ни на одном листе; добавьте вид или создайте чертёж детали</translation>
    </message>
    <message>
      <source>{0} is one class; a fit names a hole and a shaft, as in H7/g6</source>
      <translation>{0} — одно поле допуска; в посадке есть отверстие и вал, например H7/g6</translation>
    </message>
    <message>
      <source>{0} is only partly loaded; open it and try again</source>
      <translation>файл {0} загружен не полностью; откройте его и повторите</translation>
    </message>
    <message>
      <source>{0} is read as GOST; in ISO it is an angular contact ball bearing</source>
      <translation>{0} прочитан по ГОСТ; по ISO это радиально-упорный шариковый подшипник</translation>
    </message>
    <message>
      <source>{0} is read-only, so a change to its part could not be saved</source>
      <translation>файл {0} доступен только для чтения, и изменение его детали нельзя было бы сохранить</translation>
    </message>
    <message>
      <source>{0} is shown scaled here; pick it at its true size.</source>
      <translation>{0} показана здесь в масштабе; выберите её в натуральную величину.</translation>
    </message>
    <message>
      <source>{0} is tabled in the hole basis only</source>
      <translation>{0} приведена только в системе отверстия</translation>
    </message>
    <message>
      <source>{0} is taken for a bought part and gets no callout; if it is made, say so in Find fits</source>
      <translation>{0} считается покупным изделием, и размер с допуском не ставится; если деталь изготавливается, укажите это в «Найти посадки»</translation>
    </message>
    <message>
      <source>{0} is tapped {1} {2}; only metric threads are written</source>
      <translation>в {0} нарезана резьба {1} {2}; записываются только метрические резьбы</translation>
    </message>
    <message>
      <source>{0} is tapped {1}, not {2}; change its Hole feature</source>
      <translation>в {0} нарезана резьба {1}, а не {2}; измените элемент «Отверстие»</translation>
    </message>
    <message>
      <source>{0} is tapped, so it is written as {1}</source>
      <translation>в {0} нарезана резьба, поэтому записано {1}</translation>
    </message>
    <message>
      <source>{0} is too coarse for a ring of {1}</source>
      <translation>поле {0} слишком грубое для кольца {1}</translation>
    </message>
    <message>
      <source>{0} is too coarse for this bearing; the usual fit is {1}</source>
      <translation>поле {0} слишком грубое для этого подшипника; обычная посадка — {1}</translation>
    </message>
    <message>
      <source>{0} is {1} MB; the limit is {2} MB</source>
      <translation>{0} занимает {1} МБ; предел — {2} МБ</translation>
    </message>
    <message>
      <source>{0} is {1} for {2} and cannot be {3} too; keep its class, or change both joints in Find fits</source>
      <translation>{0} имеет {1} для {2} и не может быть ещё и {3}; сохраните поле допуска или измените оба соединения в «Найти посадки»</translation>
    </message>
    <message>
      <source>{0} is {1} mm, but its mate {2} is {3} mm</source>
      <translation>у {0} размер {1} мм, а у ответной грани {2} — {3} мм</translation>
    </message>
    <message>
      <source>{0} is {1}; choose from {2}</source>
      <translation>{0} имеет значение {1}; выберите из: {2}</translation>
    </message>
    <message>
      <source>{0} is {1}; write true or false, without quotes</source>
      <translation>{0} равно {1}; напишите true или false без кавычек</translation>
    </message>
    <message>
      <source>{0} is:</source>
      <translation>{0} — это:</translation>
    </message>
    <message>
      <source>{0} joint</source>
      <translation>{0} соединение</translation>
    </message>
    <message>
      <source>{0} lacks a class on {1}, which centring on {2} needs</source>
      <translation>в {0} нет поля допуска для {1}, а при центрировании по {2} оно нужно</translation>
    </message>
    <message>
      <source>{0} lacks the overall size {1}; add it by hand</source>
      <translation>на листе {0} нет габаритного размера {1}; добавьте его вручную</translation>
    </message>
    <message>
      <source>{0} lacks the stroke of a fit; write {1}</source>
      <translation>в {0} нет черты посадки; напишите {1}</translation>
    </message>
    <message>
      <source>{0} looks like a fit of the old OST system; replace it with an ISO class</source>
      <translation>{0} похоже на посадку старой системы ОСТ; замените её полем допуска ЕСДП</translation>
    </message>
    <message>
      <source>{0} matches no dimension</source>
      <translation>{0} не подходит ни к одному размеру</translation>
    </message>
    <message>
      <source>{0} may be a class or {1}</source>
      <translation>{0} — это поле допуска или {1}</translation>
    </message>
    <message>
      <source>{0} mm</source>
      <translation>{0} мм</translation>
    </message>
    <message>
      <source>{0} mm long</source>
      <translation>длина {0} мм</translation>
    </message>
    <message>
      <source>{0} names no size of the drawing, or one that was measured above</source>
      <translation>{0}: такого размера нет на чертеже, или он уже измерен выше</translation>
    </message>
    <message>
      <source>{0} names no tolerance; write it as M12×1.5-6g or M12-6H/6g</source>
      <translation>в {0} нет поля допуска; напишите M12×1.5-6g или M12-6H/6g</translation>
    </message>
    <message>
      <source>{0} needs a datum</source>
      <translation>{0}: нужна база</translation>
    </message>
    <message>
      <source>{0} needs a size, and this surface has none; give a value</source>
      <translation>для «{0}» нужен размер, а у этой поверхности его нет; укажите значение</translation>
    </message>
    <message>
      <source>{0} needs links, and at most one closing link, with its deviations</source>
      <translation>в {0} нужны звенья и не более одного замыкающего звена с отклонениями</translation>
    </message>
    <message>
      <source>{0} needs the size's class; give it one, or give a degree</source>
      <translation>для «{0}» нужно поле допуска размера; назначьте его или укажите степень точности</translation>
    </message>
    <message>
      <source>{0} of joints</source>
      <translation>{0} соединений</translation>
    </message>
    <message>
      <source>{0} of the type {1}</source>
      <translation>{0} типа {1}</translation>
    </message>
    <message>
      <source>{0} or {1}</source>
      <translation>{0} или {1}</translation>
    </message>
    <message>
      <source>{0} row {1}</source>
      <translation>{0}, строка {1}</translation>
    </message>
    <message>
      <source>{0} row {1} has more cells than the header; quote a cell with a comma in it</source>
      <translation>{0}, строка {1}: ячеек больше, чем заголовков; возьмите ячейку с запятой в кавычки</translation>
    </message>
    <message>
      <source>{0} runs {1} mm off the paper</source>
      <translation>{0} выходит за край листа на {1} мм</translation>
    </message>
    <message>
      <source>{0} series</source>
      <translation>серия: {0}</translation>
    </message>
    <message>
      <source>{0} shows no surface to stand on; pick a face or an edge</source>
      <translation>{0} не указывает на поверхность; выберите грань или ребро</translation>
    </message>
    <message>
      <source>{0} teeth of module {1} do not make a spline of {2} mm</source>
      <translation>{0} зубьев с модулем {1} не дают соединения {2} мм</translation>
    </message>
    <message>
      <source>{0} to {1}</source>
      <translation>от {0} до {1}</translation>
    </message>
    <message>
      <source>{0} unpacks to {1} MB; the limit is {2} MB</source>
      <translation>{0} распаковывается в {1} МБ; предел — {2} МБ</translation>
    </message>
    <message>
      <source>{0} was annotated by a later release (format {1}); update FreeCAD Fits</source>
      <translation>{0} оформлен более поздним выпуском (формат {1}); обновите FreeCAD Fits</translation>
    </message>
    <message>
      <source>{0} was not installed by this command, so it is left alone</source>
      <translation>папка {0} создана не этой командой и оставлена как есть</translation>
    </message>
    <message>
      <source>{0} °C is no working temperature</source>
      <translation>{0} °C не может быть рабочей температурой</translation>
    </message>
    <message>
      <source>{0} µm</source>
      <translation>{0} мкм</translation>
    </message>
    <message>
      <source>{0} µm for each 10 mm of {1} mm</source>
      <translation>{0} мкм на каждые 10 мм из {1} мм</translation>
    </message>
    <message>
      <source>{0} µm, the nearest</source>
      <translation>{0} мкм, ближайший</translation>
    </message>
    <message>
      <source>{0} − {1} = {2} µm</source>
      <translation>{0} − {1} = {2} мкм</translation>
    </message>
    <message>
      <source>{0} ≤ {1}·IT = {2} µm</source>
      <translation>{0} ≤ {1}·IT = {2} мкм</translation>
    </message>
    <message>
      <source>{0}, and has no tolerance of form</source>
      <translation>{0}, а допуска формы нет</translation>
    </message>
    <message>
      <source>{0}, and has no tolerance of form; GOST 3325 gives {1}</source>
      <translation>{0}, а допуска формы нет; по ГОСТ 3325 — {1}</translation>
    </message>
    <message>
      <source>{0}, and has no tolerance of form; the table of bearing seats gives {1}</source>
      <translation>{0}, а допуска формы нет; по таблице посадочных мест — {1}</translation>
    </message>
    <message>
      <source>{0}, as you said</source>
      <translation>{0}, как вы указали</translation>
    </message>
    <message>
      <source>{0}, at {1}</source>
      <translation>{0}, у {1}</translation>
    </message>
    <message>
      <source>{0}, by its name</source>
      <translation>{0}, по имени</translation>
    </message>
    <message>
      <source>{0}, its shoulder</source>
      <translation>{0}, заплечик</translation>
    </message>
    <message>
      <source>{0}, outside the frames</source>
      <translation>{0}, вне рамок</translation>
    </message>
    <message>
      <source>{0}, sheet {1}</source>
      <translation>{0}, лист {1}</translation>
    </message>
    <message>
      <source>{0}, width {1}</source>
      <translation>{0}, ширина {1}</translation>
    </message>
    <message>
      <source>{0}.{1} is a round or a fillet. Pick a face that goes round a hole or a shaft.</source>
      <translation>{0}.{1} — скругление. Выберите грань, охватывающую отверстие или вал.</translation>
    </message>
    <message>
      <source>{0}.{1} is neither cylindrical nor flat. Pick the wall of a hole or the side of a shaft.</source>
      <translation>{0}.{1} — не цилиндр и не плоскость. Выберите стенку отверстия или поверхность вала.</translation>
    </message>
    <message>
      <source>{0}/{1} has the shaft first; write the hole first: {2}/{3}</source>
      <translation>в {0}/{1} первым стоит вал; первым пишут отверстие: {2}/{3}</translation>
    </message>
    <message>
      <source>{0}/{1} is no thread fit; write the nut in capitals, then the bolt, as in 6H/6g</source>
      <translation>{0}/{1} — не посадка резьбы; гайку пишут прописными, затем болт, например 6H/6g</translation>
    </message>
    <message>
      <source>{0}/{1} names two bearing rings; one side is the shaft or the housing</source>
      <translation>в {0}/{1} два кольца подшипника; одной из сторон должен быть вал или корпус</translation>
    </message>
    <message>
      <source>{0}/{1} names two {2}s; a fit is a hole in capitals, then a shaft in small letters, as in {3}/{4}</source>
      <translation>в {0}/{1} дважды указано «{2}»; в посадке отверстие пишут прописными, затем вал строчными, например {3}/{4}</translation>
    </message>
    <message>
      <source>{0}/{1} µm</source>
      <translation>{0}/{1} мкм</translation>
    </message>
    <message>
      <source>{0}/{1} µm, the nearest; off by {2} µm</source>
      <translation>{0}/{1} мкм, ближайшее; расхождение {2} мкм</translation>
    </message>
    <message>
      <source>{0}: an id belongs to one drawing; annotate that one alone, or name it in a plan</source>
      <translation>{0}: идентификатор относится к одному чертежу; обработайте его отдельно или назовите в плане</translation>
    </message>
    <message>
      <source>{0}: cannot be processed ({1}: {2}); --traceback shows where</source>
      <translation>{0}: не удаётся обработать ({1}: {2}); место покажет --traceback</translation>
    </message>
    <message>
      <source>{0}: format_version is {1}; this release reads {2}</source>
      <translation>{0}: format_version равно {1}; этот выпуск читает {2}</translation>
    </message>
    <message>
      <source>{0}: its file is only partly loaded, without its pages</source>
      <translation>{0}: файл загружен частично, без листов</translation>
    </message>
    <message>
      <source>{0}: the file is damaged ({1})</source>
      <translation>{0}: файл повреждён ({1})</translation>
    </message>
    <message>
      <source>{0}: the process that read it was killed</source>
      <translation>{0}: процесс, читавший файл, был прерван</translation>
    </message>
    <message>
      <source>{0}: there is not enough memory for this drawing</source>
      <translation>{0}: для этого чертежа не хватает памяти</translation>
    </message>
    <message>
      <source>{0}: {1} dimensions</source>
      <translation>{0}: размеров: {1}</translation>
    </message>
    <message>
      <source>{0}: {1} mm ({2} µm)</source>
      <translation>{0}: {1} мм ({2} мкм)</translation>
    </message>
    <message>
      <source>{0}: {1} {2}/{3}, from {4} to {5} mm</source>
      <translation>{0}: {1} {2}/{3}, от {4} до {5} мм</translation>
    </message>
    <message>
      <source>{0}: {1}, modulus {2} GPa, Poisson's ratio {3}, yield {4} MPa</source>
      <translation>{0}: {1}, модуль упругости {2} ГПа, коэффициент Пуассона {3}, предел текучести {4} МПа</translation>
    </message>
    <message>
      <source>{0}; --units settles it</source>
      <translation>{0}; единицу задаёт --units</translation>
    </message>
    <message>
      <source>{0}; at work {1}</source>
      <translation>{0}; при работе {1}</translation>
    </message>
    <message>
      <source>{0}; other seats have those, so this may be a different one</source>
      <translation>{0}; они уже есть у других поверхностей, так что эта может быть иной</translation>
    </message>
    <message>
      <source>{0}max = {1} + {2} = {3} mm</source>
      <translation>{0}max = {1} + {2} = {3} мм</translation>
    </message>
    <message>
      <source>{0}min = {1} + {2} = {3} mm</source>
      <translation>{0}min = {1} + {2} = {3} мм</translation>
    </message>
    <message>
      <source>{0}{1} is no class; sizes take f, m, c or v, and form takes H, K or L</source>
      <translation>{0}{1} — не класс; для размеров это f, m, c или v, для формы — H, K или L</translation>
    </message>
    <message>
      <source>{0}{1} is not a tolerance class: ISO 286 has no deviation {2}</source>
      <translation>{0}{1} — не поле допуска: в ISO 286 нет отклонения {2}</translation>
    </message>
    <message>
      <source>{0}{1} is not a tolerance class: the grades are 01, 0 and 1 to 18</source>
      <translation>{0}{1} — не поле допуска: квалитеты — 01, 0 и от 1 до 18</translation>
    </message>
    <message>
      <source>{name} {filename!r} does not exist.</source>
      <translation>{filename!r} не существует.</translation>
    </message>
    <message>
      <source>{name} {filename!r} is a directory.</source>
      <translation>{filename!r} — это папка.</translation>
    </message>
    <message>
      <source>{name} {filename!r} is a file.</source>
      <translation>{filename!r} — это файл.</translation>
    </message>
    <message>
      <source>{name} {filename!r} is not readable.</source>
      <translation>{filename!r} недоступен для чтения.</translation>
    </message>
    <message>
      <source>{value!r} is not a valid {number_type}.</source>
      <translation>{value!r} — не число типа {number_type}.</translation>
    </message>
    <message>
      <source>{value!r} is not one of {choices}.</source>
      <translation>{value!r} — не одно из {choices}.</translation>
    </message>
    <message>
      <source>{value!r} is not {choice}.</source>
      <translation>{value!r} — не {choice}.</translation>
    </message>
    <message>
      <source>{value} is not in the range {range}.</source>
      <translation>{value} не входит в диапазон {range}.</translation>
    </message>
    <message>
      <source>µm</source>
      <translation>мкм</translation>
    </message>
    <message>
      <source>σ = √(TD² + Td²) / 6 = {0} µm</source>
      <translation>σ = √(TD² + Td²) / 6 = {0} мкм</translation>
    </message>
    <message>
      <source>⊥ perpendicular</source>
      <translation>⊥ перпендикулярное</translation>
    </message>
    <message>
      <source>⌀{0} in {1}: {2}</source>
      <translation>⌀{0}″ {1}: {2}</translation>
    </message>
    <message>
      <source>Ⓔ goes with the class of a face; for any other size, type it in the dimension.</source>
      <translation>Знак Ⓔ задают вместе с полем допуска грани; для другого размера наберите его в самом размере.</translation>
    </message>
  </context>
</TS>
